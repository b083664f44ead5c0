// The relations that describe compiled Java.

export const JAVA_COLUMNS = {
  /** This and the next two are between two different classes that were read, as in CrocoPat's models. */
  CALL: ['caller', 'callee'],
  CONTAINMENT: ['owner', 'part'],
  INHERITANCE: ['child', 'parent'],
  Depends: ['from', 'to'],
  Class: ['class'],
  Interface: ['interface'],
  Package: ['package'],
  Contains: ['package', 'member'],
  /** A top-level class, and each class that is nested in it at any depth. */
  Encloses: ['outer', 'inner'],
  Archive: ['archive'],
  InArchive: ['class', 'archive'],
  Unparsed: ['file'],
  Unread: ['file'],
} as const;

export type JavaRelation = keyof typeof JAVA_COLUMNS;
