// Runs tree-sitter and one of its grammars, as WebAssembly.
//
// The JavaScript of web-tree-sitter can only start asynchronously, and `run()` cannot wait. So this file links the two
// modules itself. It relies on how that package's functions pass their arguments, which is why its version is pinned.

import runtimeBytes from 'web-tree-sitter/web-tree-sitter.wasm?bytes';

const PAGE = 1 << 16;
/** As the runtime declares them. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };
const DATA_START = 1024;
const STACK_BYTES = 1 << 20;
const ALIGNMENT = 16;
/** UTF-16 units that the parser is given at a time. Its buffer has room for 5,120. */
const CHUNK = 4096;

type Call = (...args: number[]) => number;
type Exports = Readonly<Record<string, Call>>;

/** A place in a tree. Its moves return whether they were possible. */
export interface Cursor {
  readonly type: () => string;
  /** The node's role in its parent, or nothing. */
  readonly field: () => string;
  readonly isNamed: () => boolean;
  /** The parser has made it up, to go on after a fault. */
  readonly isMissing: () => boolean;
  readonly start: () => number;
  readonly end: () => number;
  readonly toFirstChild: () => boolean;
  readonly toNextSibling: () => boolean;
  readonly toParent: () => boolean;
}

export class TreeSitter {
  private readonly memory = new WebAssembly.Memory(MEMORY_PAGES);
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 1 });
  private readonly api: Exports;
  private readonly parser: number;
  private readonly inputBuffer: number;
  private readonly types: readonly string[];
  private readonly fields: readonly string[];
  private text = '';

  /** `name` is that of the function which the grammar exports. */
  constructor(grammar: Uint8Array<ArrayBuffer>, name: string) {
    const api = this.startRuntime();
    this.api = api;
    const transfer = api.ts_init();
    const module = new WebAssembly.Module(grammar);
    const language = this.link(module, aligned(api.calloc(needsOf(module).bytes + ALIGNMENT, 1)), {
      env: api,
    })[name]();
    api.ts_parser_new_wasm();
    [this.parser, this.inputBuffer] = new Int32Array(this.memory.buffer, transfer, 2);
    if (!api.ts_parser_set_language(this.parser, language))
      throw new Error(`${name} does not fit this tree-sitter.`);
    const names = (count: number, addressOf: Call): string[] =>
      Array.from({ length: count }, (_, id) => this.textAt(addressOf(language, id)));
    this.types = names(api.ts_language_symbol_count(language), api.ts_language_symbol_name);
    this.fields = names(api.ts_language_field_count(language) + 1, api.ts_language_field_name_for_id);
  }

  /** The cursor starts at the root, and lasts only for the call. Offsets count UTF-16 units. */
  read<Result>(text: string, visit: (cursor: Cursor) => Result): Result {
    const { api } = this;
    this.text = text;
    const tree = api.ts_parser_parse_wasm(this.parser, this.inputBuffer, 0, 0, 0);
    // Each of these finds the node or the cursor where the one before has left it.
    api.ts_tree_root_node_wasm(tree);
    api.ts_tree_cursor_new_wasm(tree);
    try {
      return visit({
        type: () => this.types.at(api.ts_tree_cursor_current_node_type_id_wasm(tree)) ?? 'ERROR',
        field: () => this.fields[api.ts_tree_cursor_current_field_id_wasm(tree)],
        isNamed: () => api.ts_tree_cursor_current_node_is_named_wasm(tree) === 1,
        isMissing: () => api.ts_tree_cursor_current_node_is_missing_wasm(tree) === 1,
        start: () => api.ts_tree_cursor_start_index_wasm(tree),
        end: () => api.ts_tree_cursor_end_index_wasm(tree),
        toFirstChild: () => api.ts_tree_cursor_goto_first_child_wasm(tree) === 1,
        toNextSibling: () => api.ts_tree_cursor_goto_next_sibling_wasm(tree) === 1,
        toParent: () => api.ts_tree_cursor_goto_parent_wasm(tree) === 1,
      });
    } finally {
      api.ts_tree_cursor_delete_wasm(tree);
      api.ts_tree_delete(tree);
      this.text = '';
    }
  }

  private startRuntime(): Exports {
    const module = new WebAssembly.Module(runtimeBytes());
    const stackLow = aligned(DATA_START + needsOf(module).bytes);
    const stackHigh = stackLow + STACK_BYTES;
    const variable = (value: number) => new WebAssembly.Global({ value: 'i32', mutable: true }, value);
    const nothing = (): number => 0;
    return this.link(module, DATA_START, {
      env: {
        __stack_pointer: variable(stackHigh),
        emscripten_resize_heap: (bytes: number) => {
          this.memory.grow(
            Math.ceil(((bytes >>> 0) - this.memory.buffer.byteLength) / PAGE) + MEMORY_PAGES.initial,
          );
          return 1;
        },
        _abort_js() {
          throw new RangeError('the parser has run out of memory');
        },
        tree_sitter_parse_callback: (buffer: number, from: number, ...rest: number[]) =>
          this.supply(buffer, from, rest[2]),
        tree_sitter_log_callback: nothing,
        tree_sitter_progress_callback: nothing,
        tree_sitter_query_progress_callback: nothing,
      },
      'GOT.mem': {
        __stack_low: variable(stackLow),
        __stack_high: variable(stackHigh),
        __heap_base: variable(stackHigh),
      },
      wasi_snapshot_preview1: { fd_write: nothing, fd_seek: nothing, fd_close: nothing },
    });
  }

  /** Starts a relocatable module, with its data at `base`. */
  private link(module: WebAssembly.Module, base: number, imports: WebAssembly.Imports): Exports {
    const { memory, table } = this;
    const env = {
      ...imports.env,
      memory,
      __memory_base: base,
      __table_base: table.grow(needsOf(module).functions),
      __indirect_function_table: table,
    };
    const exports = new WebAssembly.Instance(module, { ...imports, env }).exports as Exports;
    exports.__wasm_apply_data_relocs();
    exports.__wasm_call_ctors();
    return exports;
  }

  private supply(buffer: number, from: number, lengthAddress: number): void {
    const { text, memory } = this;
    const units = new Uint16Array(memory.buffer, buffer, Math.max(0, Math.min(CHUNK, text.length - from)));
    for (let i = 0; i < units.length; i++) units[i] = text.charCodeAt(from + i);
    new Int32Array(memory.buffer, lengthAddress, 1)[0] = units.length;
  }

  private textAt(address: number): string {
    if (address === 0) return '';
    return new TextDecoder().decode(new Uint8Array(this.memory.buffer, address, this.api.strlen(address)));
  }
}

function aligned(address: number): number {
  return Math.ceil(address / ALIGNMENT) * ALIGNMENT;
}

/** The memory and the table entries that a relocatable module asks for, in the first part of its section dylink.0. */
function needsOf(module: WebAssembly.Module): { bytes: number; functions: number } {
  const numbers = [0];
  let scale = 1;
  // Each number is in LEB128: seven bits to a byte, the lowest first.
  for (const byte of new Uint8Array(WebAssembly.Module.customSections(module, 'dylink.0')[0])) {
    numbers[numbers.length - 1] += (byte & 0x7f) * scale;
    scale = byte & 0x80 ? scale * 0x80 : 1;
    if (scale === 1) numbers.push(0);
  }
  const [, , bytes, , functions] = numbers;
  return { bytes, functions };
}
