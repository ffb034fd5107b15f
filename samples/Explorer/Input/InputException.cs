namespace EulerGen.Explorer;

/// <summary>Why a field's text cannot be read, in words for the person who typed it.</summary>
internal sealed class InputException(string message) : Exception(message);
