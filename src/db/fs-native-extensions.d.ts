// Pinned: 1.6.0 brings its own types, but crashes Node 20 as it loads.
declare module "fs-native-extensions" {
  export function tryLock(descriptor: number, offset?: number, length?: number): boolean;
}
