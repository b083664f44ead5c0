// Calling a method by its name, with its own types. Code that loads on demand is reached this way from another thread.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- No narrower type admits every function.
type AnyMethod = (...args: any[]) => unknown;

export type MethodName<Api> = {
  [Name in keyof Api]-?: NonNullable<Api[Name]> extends AnyMethod ? Name : never;
}[keyof Api];
export type ArgumentsOf<Api, Name extends keyof Api> =
  NonNullable<Api[Name]> extends (...args: infer Args) => unknown ? Args : never;
export type ResultOf<Api, Name extends keyof Api> =
  NonNullable<Api[Name]> extends (...args: never) => infer Result ? Result : never;

/** One of the methods of `Api`, with arguments that fit it. */
export type Call<Api, Name extends MethodName<Api> = MethodName<Api>> = Name extends unknown
  ? { readonly method: Name; readonly args: ArgumentsOf<Api, Name> }
  : never;

/** The same methods, answering later. An optional one that is absent answers undefined. */
export type Asynchronous<Api, Absent = never> = {
  readonly [Name in MethodName<Api>]: (
    ...args: ArgumentsOf<Api, Name>
  ) => Promise<ResultOf<Api, Name> | Absent>;
};

export function answer<Api extends object>(api: Api, call: Call<Api>): unknown {
  const method = Reflect.get(api, call.method) as AnyMethod | undefined;
  return method?.apply(api, call.args);
}

/** An object with the methods of `Api`, each of which hands its call to `send`. */
export function caller<Api, Absent = never>(
  send: (call: Call<Api>) => Promise<unknown>,
): Asynchronous<Api, Absent> {
  return new Proxy({} as Asynchronous<Api, Absent>, {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        send({ method, args } as Call<Api>),
  });
}
