using System.Globalization;
using System.Reflection;

namespace EulerGen.Tests.Support;

/// <summary>
/// A generated method, called with all its inputs, and returning all its results, as one list of numbers.
/// </summary>
public sealed class Method(string declaration, Lazy<MethodInfo> info)
{
    /// <summary>The return value, then the out parameters. A bool is 0 or 1, and an enum is its value.</summary>
    public double[] Call(params IEnumerable<double> inputs)
    {
        var queue = new Queue<double>(inputs);
        ParameterInfo[] parameters = info.Value.GetParameters();
        object[] arguments =
            [.. parameters.Select(parameter => parameter.IsOut ? null : Make(parameter.ParameterType, queue))];
        Assert.Empty(queue);
        object returned = info.Value.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        return [.. arguments.Where((_, i) => parameters[i].IsOut).Prepend(returned).SelectMany(Flatten)];
    }

    public override string ToString() => declaration;

    private static object Make(Type type, Queue<double> numbers) =>
        type.IsByRef ? Make(type.GetElementType(), numbers)
        : type.IsEnum ? Enum.ToObject(type, (int)numbers.Dequeue())
        : type.IsPrimitive ? Convert.ChangeType(numbers.Dequeue(), type, CultureInfo.InvariantCulture)
        : Activator.CreateInstance(type, [.. Parts(type).Select(part => Make(part, numbers))]);

    private static IEnumerable<Type> Parts(Type type) =>
        type.IsValueType
            ? type.GetFields().Select(field => field.FieldType)
            : type.GetConstructors().Single().GetParameters().Select(parameter => parameter.ParameterType);

    private static IEnumerable<double> Flatten(object value) => value switch
    {
        null => [],
        IConvertible number => [number.ToDouble(CultureInfo.InvariantCulture)],
        Array array => array.Cast<object>().SelectMany(Flatten),
        _ => value.GetType().GetFields().SelectMany(field => Flatten(field.GetValue(value))),
    };
}
