// A plugin for qemu-aarch64 7.2 that counts a thread's instructions between two calls of getppid. The second
// call passes a number of rotations, and the plugin prints the instructions for each.
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

// Debian does not ship qemu-plugin.h, so the four functions that are needed are declared here.
typedef void on_translation(uint64_t plugin, void* block);
typedef void on_execution(unsigned cpu, void* data);
typedef void on_system_call(uint64_t plugin, unsigned cpu, int64_t number, uint64_t a1, uint64_t a2, uint64_t a3,
                            uint64_t a4, uint64_t a5, uint64_t a6, uint64_t a7, uint64_t a8);
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t plugin, on_translation* callback);
void qemu_plugin_register_vcpu_tb_exec_cb(void* block, on_execution* callback, int flags, void* data);
void qemu_plugin_register_vcpu_syscall_cb(uint64_t plugin, on_system_call* callback);
size_t qemu_plugin_tb_n_insns(const void* block);

enum { marker_call = 173, reads_no_registers = 0 };

int qemu_plugin_version = 1;

static _Thread_local uint64_t executed;

static void count(unsigned cpu, void* instructions)
{
    executed += (uintptr_t)instructions;
}

static void instrument(uint64_t plugin, void* block)
{
    qemu_plugin_register_vcpu_tb_exec_cb(block, count, reads_no_registers, (void*)qemu_plugin_tb_n_insns(block));
}

static void mark(uint64_t plugin, unsigned cpu, int64_t number, uint64_t rotations, uint64_t a2, uint64_t a3,
                 uint64_t a4, uint64_t a5, uint64_t a6, uint64_t a7, uint64_t a8)
{
    if (number != marker_call)
    {
        return;
    }

    if (rotations > 0)
    {
        dprintf(1, "%.1f\n", (double)executed / rotations);
    }

    executed = 0;
}

int qemu_plugin_install(uint64_t plugin, const void* information, int argc, char** argv)
{
    qemu_plugin_register_vcpu_tb_trans_cb(plugin, instrument);
    qemu_plugin_register_vcpu_syscall_cb(plugin, mark);
    return 0;
}
