// A Java class file, as far as it says which other classes it needs. Names have dots, as jdeps writes them.

import { classesInSignature } from './signatures';

export interface JavaClass {
  readonly name: string;
  readonly isInterface: boolean;
  /** Its superclass and its interfaces. */
  readonly parents: readonly string[];
  /** The types of its fields. An array counts as its elements. */
  readonly contained: readonly string[];
  /** The classes whose methods or constructors it calls. */
  readonly called: readonly string[];
  /** All that jdeps counts: the constant pool, signatures, and annotations that are kept at run time. */
  readonly needed: ReadonlySet<string>;
}

const MAGIC = 0xcafebabe;
const INTERFACE = 0x200;
const Tag = {
  text: 1,
  long: 5,
  double: 6,
  class: 7,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
} as const;
/** The bytes that follow each tag of the constant pool, other than a text's. */
// prettier-ignore
const SIZES = new Map([[3, 4], [4, 4], [5, 8], [6, 8], [7, 2], [8, 2], [9, 4], [10, 4], [11, 4], [12, 4], [15, 3], [16, 2], [17, 4], [18, 4], [19, 2], [20, 2]]);
const DECODER = new TextDecoder();

/** Undefined if the bytes are not a whole class file. */
export function readClassFile(bytes: Uint8Array): JavaClass | undefined {
  try {
    return new ClassReader(bytes).read();
  } catch (error) {
    // Reading past the end gives one, and so do annotations that are nested too deeply for the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

class ClassReader {
  private readonly view: DataView;
  private at = 0;
  /** Where each constant starts, at its tag. */
  private readonly constants: number[] = [];
  private readonly texts: (string | undefined)[] = [];
  private readonly needed = new Set<string>();

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  read(): JavaClass {
    if (this.view.getUint32(0) !== MAGIC) throw new RangeError('Not a class file.');
    this.at = 8;
    this.readConstantPool();
    const called = this.scanConstants();
    const isInterface = (this.short() & INTERFACE) !== 0;
    const [name] = this.classesAt(this.short());
    const superclass = this.short();
    const parents = [...(superclass === 0 ? [] : [superclass]), ...this.list(() => this.short())].flatMap(
      (index) => this.classesAt(index),
    );
    const contained = this.list(() => this.member()).flat();
    this.list(() => this.member());
    this.attributes(true);
    if (name === undefined || this.at > this.bytes.length)
      throw new RangeError('The class file is cut short.');
    this.needed.delete(name);
    return { name, isInterface, parents, contained, called, needed: this.needed };
  }

  private readConstantPool(): void {
    const count = this.short();
    for (let index = 1; index < count; index++) {
      this.constants[index] = this.at;
      const tag = this.view.getUint8(this.at);
      const size = tag === Tag.text ? 2 + this.view.getUint16(this.at + 1) : SIZES.get(tag);
      if (size === undefined) throw new RangeError('An unknown kind of constant.');
      this.at += 1 + size;
      if (tag === Tag.long || tag === Tag.double) index++;
    }
  }

  /** Returns the classes that are called. */
  private scanConstants(): string[] {
    const called = new Set<number>();
    this.constants.forEach((start, index) => {
      const tag = this.bytes[start];
      if (tag === Tag.class) this.need(this.classesAt(index));
      else if (tag === Tag.nameAndType)
        this.need(classesInSignature(this.text(this.view.getUint16(start + 3))));
      else if (tag === Tag.method || tag === Tag.interfaceMethod) called.add(this.view.getUint16(start + 1));
    });
    // A method of an array, such as clone, is not one of its elements' class.
    return [...called]
      .filter((index) => !this.classText(index).startsWith('['))
      .flatMap((index) => this.classesAt(index));
  }

  /** Returns the classes in its descriptor. */
  private member(): string[] {
    this.at += 4;
    const classes = classesInSignature(this.text(this.short()));
    this.need(classes);
    this.attributes(false);
    return classes;
  }

  private attributes(areOfClass: boolean): void {
    this.list(() => {
      const name = this.text(this.short());
      const end = this.at + 4 + this.view.getUint32(this.at);
      this.at += 4;
      if (name === 'Signature') this.need(classesInSignature(this.text(this.short()), areOfClass));
      if (name === 'RuntimeVisibleAnnotations') this.annotations();
      if (name === 'RuntimeVisibleParameterAnnotations')
        for (let left = this.byte(); left > 0; left--) this.annotations();
      this.at = end;
    });
  }

  private annotations(): void {
    for (const type of this.list(() => this.annotation())) this.need(classesInSignature(this.text(type)));
  }

  /** Returns the constant that names its type. */
  private annotation(): number {
    const type = this.short();
    this.list(() => {
      this.at += 2;
      this.skipElement();
    });
    return type;
  }

  private skipElement(): void {
    const kind = String.fromCharCode(this.byte());
    if (kind === '@') this.annotation();
    else if (kind === '[') this.list(() => this.skipElement());
    else this.at += kind === 'e' ? 4 : 2;
  }

  private need(classes: readonly string[]): void {
    for (const name of classes) this.needed.add(name);
  }

  /** None for an array of a primitive type. */
  private classesAt(index: number): string[] {
    const text = this.classText(index);
    return text.startsWith('[') ? classesInSignature(text) : [text.replaceAll('/', '.')];
  }

  private classText(index: number): string {
    return this.text(this.view.getUint16(this.startOf(index, Tag.class) + 1));
  }

  private text(index: number): string {
    const start = this.startOf(index, Tag.text) + 3;
    this.texts[index] ??= DECODER.decode(this.bytes.subarray(start, start + this.view.getUint16(start - 2)));
    return this.texts[index];
  }

  private startOf(index: number, tag: number): number {
    const start = this.constants[index];
    if (this.bytes[start] !== tag) throw new RangeError('A constant of the wrong kind.');
    return start;
  }

  private list<Item>(item: () => Item): Item[] {
    return Array.from({ length: this.short() }, item);
  }

  private short(): number {
    this.at += 2;
    return this.view.getUint16(this.at - 2);
  }

  private byte(): number {
    this.at++;
    return this.view.getUint8(this.at - 1);
  }
}
