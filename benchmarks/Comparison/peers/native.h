// Usage of each native peer: PROGRAM time|angles float|double INPUT [OUTPUT]
// INPUT holds quaternions as x, y, z, w. "time" prints nanoseconds per rotation; "angles" writes roll,
// pitch and yaw, for R = Rz(yaw)·Ry(pitch)·Rx(roll), to OUTPUT.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

template <class T>
void extract(const T* __restrict quaternions, T* __restrict angles, std::size_t count);

template <class T>
T* aligned(std::size_t count)
{
    return static_cast<T*>(std::aligned_alloc(64, (count * sizeof(T) + 63) / 64 * 64));
}

template <class T>
int run(char** argv)
{
    using clock = std::chrono::steady_clock;
    const std::size_t count = std::filesystem::file_size(argv[3]) / (4 * sizeof(T));
    T* quaternions = aligned<T>(4 * count);
    T* angles = aligned<T>(3 * count);
    std::ifstream(argv[3], std::ios::binary).read(reinterpret_cast<char*>(quaternions), 4 * count * sizeof(T));
    if (std::string(argv[1]) == "angles")
    {
        extract(quaternions, angles, count);
        return std::ofstream(argv[4], std::ios::binary).write(reinterpret_cast<char*>(angles), 3 * count * sizeof(T)) ? 0 : 1;
    }

    constexpr int passes = 16;
    double best = 1e30;
    for (const auto end = clock::now() + std::chrono::seconds(1); clock::now() < end;)
    {
        const auto start = clock::now();
        for (int pass = 0; pass < passes; pass++)
        {
            extract(quaternions, angles, count);

            // The compiler must assume that the results are read.
            asm volatile("" : : "r"(quaternions), "r"(angles) : "memory");
        }

        best = std::min(best, std::chrono::duration<double, std::nano>(clock::now() - start).count() / passes / count);
    }

    std::printf("%.3f\n", best);
    return 0;
}

int main(int argc, char** argv)
{
    return argc < 4 ? 2 : std::string(argv[2]) == "float" ? run<float>(argv) : run<double>(argv);
}
