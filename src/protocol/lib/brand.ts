/** Marks a primitive so that the compiler keeps it apart from others of the same shape. */
export type Brand<Value, Name extends string> = Value & { readonly __brand: Name };
