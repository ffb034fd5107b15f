using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>A parameter, or the return value.</summary>
/// <param name="Name">As C#. The return value has none, unless it is the array that a batch fills.</param>
/// <param name="Type">Its type, as declared.</param>
/// <param name="Node">The parameter; null for the return value.</param>
/// <param name="TypeNode">The type in the source.</param>
/// <param name="Markers">Its EulerGen attributes.</param>
internal sealed record Item(string? Name, ITypeSymbol Type, ParameterSyntax? Node, SyntaxNode TypeNode, Markers Markers)
{
    public RefKind Passing { get; init; }

    /// <summary>Whether the method writes it.</summary>
    public bool IsResult { get; init; }

    /// <summary>Whether it is a buffer that a batch walks through.</summary>
    public bool InBatch { get; init; }

    public bool IsReturned => Node is null;

    public bool IsOut => Passing == RefKind.Out;

    /// <summary>Whether the method makes the value, and so is given none.</summary>
    public bool IsMade => IsReturned || IsOut;

    /// <summary>Whether it is a result whose other members keep their values.</summary>
    public bool IsKept => IsResult && Passing == RefKind.Ref && !InBatch;

    public RotationForm? VectorForm => Markers.VectorForm;

    /// <summary>The whole parameter, or the return type.</summary>
    public Location Place => (Node ?? TypeNode).GetLocation();

    public Location TypePlace => TypeNode.GetLocation();

    /// <summary>The item as the subject of a message.</summary>
    public string Called => Node is null ? "The result" : Wording.Quote(Node.Identifier.ValueText);

    /// <summary>
    /// For a span or an array of one dimension, the type of its items. Rows of numbers are a matrix instead.
    /// </summary>
    public ITypeSymbol? BufferItem =>
        Type.BufferItem() is { } item && item.BufferItem()?.IsNumber() != true ? item : null;

    public bool IsReadOnlySpan => Type.Name == "ReadOnlySpan";

    /// <summary>How one value may be null. Only an optional result and the angles to be near may be.</summary>
    public Absence Absence
    {
        get
        {
            bool isNear = Markers.Role == Role.Near;
            if (OneValue.NullableValue() is not null)
            {
                return isNear || (IsReturned && !InBatch) ? Absence.NullableValue : Absence.None;
            }

            return isNear && OneValue is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated }
                ? Absence.NullReference
                : Absence.None;
        }
    }

    /// <summary>The type of one value that is not null: in a batch, that of an element.</summary>
    public ITypeSymbol ValueType => Absence == Absence.NullableValue ? OneValue.NullableValue()! : OneValue;

    public Parameter AsParameter => new(IsOut ? "out " : "", Names.Of(Type), Name!);

    private ITypeSymbol OneValue => InBatch ? BufferItem! : Type;
}
