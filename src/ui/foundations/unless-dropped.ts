/** For an effect that waits: hands the result to `take`, unless the function that is returned was called before. */
export function unlessDropped<Result>(
  result: Promise<Result>,
  take: (result: Result) => void,
  onFailure?: () => void,
): () => void {
  let isWanted = true;
  void result.then((value) => isWanted && take(value), onFailure);
  return () => {
    isWanted = false;
  };
}
