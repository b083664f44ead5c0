export function isJavaArchive(path: string): boolean {
  return /\.[jwe]ar$/i.test(path);
}

export function isJavaBinary(path: string): boolean {
  return isJavaArchive(path) || path.endsWith('.class');
}
