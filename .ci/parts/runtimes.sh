# Parts of .ci/hosts: on each runtime, results are within their bounds and deterministic ones have the pinned hash.

# Usage: judge NAME COMMAND... The command starts HostCheck.
judge() {
    label "$1"
    dotnet "$root/tests/HostJudge/bin/Release/net10.0/HostJudge.dll" "${@:2}"
    label ""
    "${@:2}" hash
}

# qemu does not see code that is patched through a second mapping, as the collector's write barrier otherwise is.
emulated=(env DOTNET_EnableWriteXorExecute=0)

check_widths() {
    make check10 build HostCheck -p:Host=net10.0
    for setting in PreferredVectorBitWidth=512 EnableAVX512=0 EnableAVX2=0 EnableHWIntrinsic=0; do
        judge "${setting/PreferredVector/}" env "DOTNET_$setting" dotnet "$work/check10/out/HostCheck.dll"
    done

    make check8 publish HostCheck -p:Host=net8.0 --use-current-runtime --self-contained
    judge net8.0 "$work/check8/out/HostCheck"
}

check_mono() {
    make mono build HostCheck -p:Host=netstandard2.1
    judge "Mono, floats widened" mono -O=-float32 "$work/mono/out/HostCheck.dll"
    judge "Mono, true floats" mono -O=float32 "$work/mono/out/HostCheck.dll"
}

check_wasm() {
    make node publish Wasm -p:Host=net10.0
    judge WebAssembly node "$work/Wasm/run.mjs" "$work/node/out"
}

check_arm64() {
    make arm64 publish HostCheck -p:Host=net10.0 -r linux-arm64 --self-contained
    judge Arm64 "${emulated[@]}" qemu-aarch64 -L /usr/aarch64-linux-gnu -cpu neoverse-n1 "$work/arm64/out/HostCheck"
}

check_arm32() {
    make arm32 publish HostCheck -p:Host=net8.0 -r linux-arm --self-contained -p:RuntimeFrameworkVersion=8.0.6
    judge Arm32 "${emulated[@]}" qemu-arm -L /usr/arm-linux-gnueabihf "$work/arm32/out/HostCheck"
}
