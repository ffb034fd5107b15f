# Parts of .ci/hosts: each framework, project system and compiler accepts the package and its output.

check_frameworks() {
    make net10.0 build Consumer -p:Host=net10.0
    label net10.0
    dotnet "$work/net10.0/out/Consumer.dll"

    make net8.0 publish Consumer -p:Host=net8.0 --use-current-runtime --self-contained
    label net8.0
    "$work/net8.0/out/Consumer"

    for host in netstandard2.1 netstandard2.0; do
        make "$host" build Consumer -p:Host="$host"
        label "$host"
        echo compiled
    done
}

check_native() {
    make NativeAOT publish Consumer -p:Host=net10.0 --use-current-runtime -p:PublishAot=true -p:StripSymbols=false
    label NativeAOT
    "$work/NativeAOT/out/Consumer"
    bytes=$(nm --print-size --radix=d "$work/NativeAOT/out/Consumer" |
        awk 'NF == 4 && /OneExtraction/ { sum += $2 } END { print sum + 0 }')
    label ""
    echo "one float extraction is $bytes bytes of native code"
    ((bytes > 0 && bytes <= 4096)) || fail "one extraction must take at most 4 KB"

    quietly dotnet publish "$root/samples/Embedded" -c Release --use-current-runtime -o "$work/embedded"
    [ ! -e "$work/embedded/Embedded.dll" ] || fail "samples/Embedded was not compiled to native code"
    label Embedded
    "$work/embedded/Embedded"
}

# Usage: make_legacy NAME PROJECT OPTION... Builds as with packages.config: no restore, and the package in a folder.
make_legacy() {
    quietly dotnet msbuild "$work/$2" -p:Package="$cache/eulergen/$version" \
        -p:OutputPath="$work/$1/out/" -p:IntermediateOutputPath="$work/$1/obj/" \
        -p:TargetFrameworkRootPath="$cache/microsoft.netframework.referenceassemblies.net472/1.0.3/build" "${@:3}"
    stands_alone "$1" "$2"
    label "$1"
}

check_legacy() {
    # This also unpacks the package and the framework's reference assemblies for the builds below.
    make net472 build Consumer -p:Host=net472
    label net472
    mono "$work/net472/out/Consumer.exe"

    make_legacy packages.config Legacy
    mono "$work/packages.config/out/Legacy.exe"

    cp "$cache/eulergen/$version/analyzers/dotnet/cs/EulerGen.Generator.dll" "$work"
    make_legacy added-by-hand Legacy -p:AddedByHand="$work/EulerGen.Generator.dll"
    mono "$work/added-by-hand/out/Legacy.exe"

    make_legacy nanoFramework Nano -p:NanoCoreLibrary="$cache/nanoframework.corelibrary/1.17.11/lib/mscorlib.dll"
    echo compiled
}

check_unity() {
    local unity="$root/artifacts/unity/com.eulergen.generator"
    local generator="$unity/Analyzers/EulerGen.Generator.dll"
    grep -qx -- '- RoslynAnalyzer' "$generator.meta" || fail "the Unity folder lacks the analyzer label"
    if grep -rqa Microsoft.CodeAnalysis.Workspaces "$unity"; then fail "the Unity folder needs Workspaces"; fi
    cmp "$generator" "$root/src/Generator/bin/Release/netstandard2.0/EulerGen.Generator.dll"
    make Unity build OldCompiler
    label Unity
    dotnet "$work/Unity/out/OldCompiler.dll" "$generator" "$work/Consumer/Program.cs" \
        "$unity/Runtime/EulerGen.Abstractions.dll" "$cache/netstandard.library.ref/2.1.0/ref/netstandard2.1/netstandard.dll"
}

check_gpu() {
    make ILGPU build Gpu
    label ILGPU
    dotnet "$work/ILGPU/out/Gpu.dll"
}
