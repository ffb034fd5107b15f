# Parts of .ci/hosts: a new user's first minutes, by each route in docs/install.md.

# Usage: first_block PAGE LANGUAGE
first_block() { awk -v fence='```'"$2" '$0 == fence { inside = 1; next } inside && /^```/ { exit } inside' "$1"; }

# Makes a console project in $app, where none of tests/Hosts' settings reach it.
new_project() {
    app="$work/$1/app"
    quietly dotnet new console -o "$app" --no-restore --no-update-check
    echo '<Project />' >"$work/$1/Directory.Build.props"
}

runs_the_readme() {
    cp "$work/Newcomer/Program.cs" "$app"
    first_block "$root/README.md" csharp >"$app/Attitude.cs"
    quietly dotnet build "$app" -warnaserror
    label "$1"
    dotnet "$app/bin/Debug/net10.0/app.dll"
}

names_the_right_convention() {
    cp "$work/Newcomer/WrongConvention.txt" "$app/Device.cs"
    if dotnet build "$app" --no-restore -clp:NoSummary >"$work/log"; then fail "a wrong example passed"; fi
    local errors
    errors=$(grep 'error EULER' "$work/log" | sort -u)
    grep -qF 'EulerOrder("ZYX"' <<<"$errors" || { cat "$work/log"; fail "the right convention was not named"; }
    [ "$(wc -l <<<"$errors")" = 1 ] || { cat "$work/log"; fail "expected one error"; }
    rm "$app/Device.cs"
    label ""
    echo "a failing example names ZYX"
}

# The missing "partial" has one fix, which is applied. The missing frame is the user's choice, and stays.
is_fixed_by_dotnet_format() {
    cp "$work/Newcomer/Unfixed.txt" "$app/Unfixed.cs"
    quietly dotnet format analyzers "$app" --no-restore
    sed 's/^static class/static partial class/' "$work/Newcomer/Unfixed.txt" | diff - "$app/Unfixed.cs" ||
        fail "dotnet format did not make exactly the expected fix"
    label ""
    echo 'dotnet format adds "partial"'
}

check_from_package() {
    new_project packed
    quietly dotnet new nugetconfig -o "$app" --no-update-check
    quietly dotnet nuget add source "$work/feed" --name EulerGen --configfile "$app/nuget.config"
    quietly dotnet add "$app" package EulerGen --version "$version"
    runs_the_readme "from the package"
    names_the_right_convention
    is_fixed_by_dotnet_format
}

# A clone holds what is committed, so this part does not see uncommitted changes.
check_from_git() {
    new_project cloned
    quietly git clone --depth 1 "file://$root" "$work/cloned/EulerGen"
    first_block "$root/docs/install.md" xml | sed 's|path/to/clone|../EulerGen|' >"$work/references.xml"
    sed -i "/<\/PropertyGroup>/r $work/references.xml" "$app/app.csproj"
    runs_the_readme "from a git URL"
    names_the_right_convention
}
