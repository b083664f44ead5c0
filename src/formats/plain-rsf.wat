;; The inner loops of plain-rsf.ts. They are WebAssembly because a small file is read before JavaScript gets fast.
;;
;; Memory starts with the piece of the file that is being read. The other regions are placed by the caller:
;;   words    24 bytes for each distinct word: 0 its text, 4 its hash, 8 whether it is a value (and later its code),
;;            and for the name of a relation, 12 its last tuple, 16 their arity, 20 their number
;;   table    a hash table with open addressing, of the addresses of words
;;   texts    the bytes of each word, filled up to a multiple of eight with at least one zero
;;   tuples   for each: the address of its relation's previous one, then those of its words
(module
  (import "layout" "memory" (memory 1))
  (import "layout" "words" (global $words i32))
  (import "layout" "table" (global $table i32))
  (import "layout" "texts" (global $texts i32))
  (import "layout" "tuples" (global $tuples i32))

  (global $wordsEnd (export "wordsEnd") (mut i32) (global.get $words))
  (global $textsEnd (export "textsEnd") (mut i32) (global.get $texts))
  (global $tuplesEnd (mut i32) (global.get $tuples))
  ;; The table's size in bytes, less one slot.
  (global $slotMask (mut i32) (i32.const 0x3ffc))
  ;; Where the last word ended in the file.
  (global $wordEnd (mut i32) (i32.const 0))

  ;; Reads the lines up to $end, which a line feed precedes. Returns 0 if one is not plain.
  (func (export "readLines") (param $end i32) (result i32)
    (local $at i32)
    (loop $lines
      (if (i32.ge_u (local.get $at) (local.get $end)) (then (return (i32.const 1))))
      (local.set $at (call $readLine (local.get $at)))
      (br_if $lines (local.get $at)))
    (i32.const 0))

  ;; Returns where the next line starts, or 0 if this one is not plain.
  (func $readLine (param $at i32) (result i32)
    (local $byte i32) (local $name i32) (local $value i32) (local $tuple i32) (local $arity i32)
    (local.set $byte (i32.load8_u (local.get $at)))
    (if (i32.or (call $endsLine (local.get $byte)) (i32.eq (local.get $byte) (i32.const 35 (; # ;))))
      (then (return (call $skipLine (local.get $at)))))
    (if (i32.le_u (local.get $byte) (i32.const 32)) (then (return (i32.const 0))))

    (local.set $name (call $readWord (local.get $at)))
    (local.set $at (global.get $wordEnd))
    (local.set $tuple (global.get $tuplesEnd))
    (loop $values
      (local.set $byte (i32.load8_u (local.get $at)))
      (if (i32.or (i32.eq (local.get $byte) (i32.const 9)) (i32.eq (local.get $byte) (i32.const 32)))
        (then
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (br $values)))
      (if (i32.and (i32.gt_u (local.get $byte) (i32.const 32)) (i32.ne (local.get $byte) (i32.const 34 (; " ;))))
        (then
          (local.set $value (call $readWord (local.get $at)))
          (local.set $at (global.get $wordEnd))
          (i32.store offset=8 (local.get $value) (i32.const 1))
          (local.set $arity (i32.add (local.get $arity) (i32.const 1)))
          (i32.store (i32.add (local.get $tuple) (i32.shl (local.get $arity) (i32.const 2))) (local.get $value))
          (br $values))))
    (if (i32.eqz (call $endsLine (local.get $byte))) (then (return (i32.const 0))))

    (if (i32.load offset=20 (local.get $name))
      (then (if (i32.ne (local.get $arity) (i32.load offset=16 (local.get $name))) (then (return (i32.const 0))))))
    (i32.store (local.get $tuple) (i32.load offset=12 (local.get $name)))
    (i32.store offset=12 (local.get $name) (local.get $tuple))
    (i32.store offset=16 (local.get $name) (local.get $arity))
    (i32.store offset=20 (local.get $name) (i32.add (i32.load offset=20 (local.get $name)) (i32.const 1)))
    (global.set $tuplesEnd (i32.add (local.get $tuple) (i32.add (i32.shl (local.get $arity) (i32.const 2)) (i32.const 4))))
    (i32.add (local.get $at) (i32.const 1)))

  (func $endsLine (param $byte i32) (result i32)
    (i32.or (i32.eq (local.get $byte) (i32.const 10)) (i32.eq (local.get $byte) (i32.const 13))))

  ;; Returns where the next line starts, or 0 at a zero byte, which no text has.
  (func $skipLine (param $at i32) (result i32)
    (local $byte i32)
    (loop $bytes
      (local.set $byte (i32.load8_u (local.get $at)))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (if (call $endsLine (local.get $byte)) (then (return (local.get $at))))
      (br_if $bytes (local.get $byte)))
    (i32.const 0))

  ;; Reads up to a space or a control character, eight bytes at a time, and returns the address of that word.
  ;; Its text is written behind the others, and stays there if the word is new.
  (func $readWord (param $at i32) (result i32)
    (local $to i32) (local $eight i64) (local $stops i64) (local $hash i64)
    (local.set $to (global.get $textsEnd))
    (loop $eights
      (local.set $eight (i64.load (local.get $at)))
      ;; The top bit of the first byte that is at most a space, and maybe of later ones.
      (local.set $stops
        (i64.and
          (i64.and (i64.sub (local.get $eight) (i64.const 0x2121212121212121)) (i64.const 0x8080808080808080))
          (i64.xor (local.get $eight) (i64.const -1))))
      (if (i64.ne (local.get $stops) (i64.const 0))
        (then
          (local.set $eight
            (i64.and
              (local.get $eight)
              (i64.sub (i64.shl (i64.const 1) (i64.sub (i64.ctz (local.get $stops)) (i64.const 7))) (i64.const 1))))))
      (i64.store (local.get $to) (local.get $eight))
      (local.set $hash
        (i64.mul (i64.xor (i64.rotl (local.get $hash) (i64.const 29)) (local.get $eight)) (i64.const 0x9e3779b97f4a7c15)))
      (local.set $to (i32.add (local.get $to) (i32.const 8)))
      (local.set $at (i32.add (local.get $at) (i32.shr_u (i32.wrap_i64 (i64.ctz (local.get $stops))) (i32.const 3))))
      (br_if $eights (i64.eqz (local.get $stops))))
    (global.set $wordEnd (local.get $at))
    (local.set $hash
      (i64.mul (i64.xor (local.get $hash) (i64.shr_u (local.get $hash) (i64.const 32))) (i64.const 0x9e3779b97f4a7c15)))
    (call $findOrAdd (i32.wrap_i64 (i64.shr_u (local.get $hash) (i64.const 32))) (local.get $to)))

  ;; The word whose text is the one behind the others, up to $end.
  (func $findOrAdd (param $hash i32) (param $end i32) (result i32)
    (local $slot i32) (local $word i32) (local $own i32) (local $other i32)
    (local.set $slot (local.get $hash))
    (loop $slots
      (local.set $slot (i32.and (local.get $slot) (global.get $slotMask)))
      (local.set $word (i32.load (i32.add (global.get $table) (local.get $slot))))
      (if (i32.eqz (local.get $word)) (then (return (call $addWord (local.get $hash) (local.get $end)))))
      (local.set $slot (i32.add (local.get $slot) (i32.const 4)))
      (br_if $slots (i32.ne (i32.load offset=4 (local.get $word)) (local.get $hash)))
      (local.set $own (global.get $textsEnd))
      (local.set $other (i32.load (local.get $word)))
      (loop $eights
        (br_if $slots (i64.ne (i64.load (local.get $own)) (i64.load (local.get $other))))
        (local.set $own (i32.add (local.get $own) (i32.const 8)))
        (local.set $other (i32.add (local.get $other) (i32.const 8)))
        (br_if $eights (i32.lt_u (local.get $own) (local.get $end)))))
    (local.get $word))

  (func $addWord (param $hash i32) (param $end i32) (result i32)
    (local $word i32) (local $each i32)
    (local.set $word (global.get $wordsEnd))
    (i32.store (local.get $word) (global.get $textsEnd))
    (i32.store offset=4 (local.get $word) (local.get $hash))
    (global.set $textsEnd (local.get $end))
    (global.set $wordsEnd (i32.add (local.get $word) (i32.const 24)))
    (local.set $each (local.get $word))
    ;; When half of its slots are taken, the table gets four times as many, and all words are entered again.
    (if (i32.gt_u (i32.sub (local.get $word) (global.get $words)) (i32.mul (global.get $slotMask) (i32.const 3)))
      (then
        (memory.fill (global.get $table) (i32.const 0) (i32.add (global.get $slotMask) (i32.const 4)))
        (global.set $slotMask (i32.or (i32.shl (global.get $slotMask) (i32.const 2)) (i32.const 12)))
        (local.set $each (global.get $words))))
    (loop $words
      (call $enter (local.get $each))
      (local.set $each (i32.add (local.get $each) (i32.const 24)))
      (br_if $words (i32.le_u (local.get $each) (local.get $word))))
    (local.get $word))

  (func $enter (param $word i32)
    (local $slot i32) (local $address i32)
    (local.set $slot (i32.load offset=4 (local.get $word)))
    (loop $slots
      (local.set $address (i32.add (global.get $table) (i32.and (local.get $slot) (global.get $slotMask))))
      (local.set $slot (i32.add (local.get $slot) (i32.const 4)))
      (br_if $slots (i32.load (local.get $address))))
    (i32.store (local.get $address) (local.get $word)))

  ;; Writes the codes of a relation's tuples, in the order of the file, so that they end at $end.
  (func (export "writeRows") (param $name i32) (param $end i32)
    (local $tuple i32) (local $cell i32)
    (local.set $tuple (i32.load offset=12 (local.get $name)))
    (loop $tuples
      (local.set $cell (i32.add (local.get $tuple) (i32.shl (i32.load offset=16 (local.get $name)) (i32.const 2))))
      (loop $cells
        (if (i32.gt_u (local.get $cell) (local.get $tuple))
          (then
            (local.set $end (i32.sub (local.get $end) (i32.const 4)))
            (i32.store (local.get $end) (i32.load offset=8 (i32.load (local.get $cell))))
            (local.set $cell (i32.sub (local.get $cell) (i32.const 4)))
            (br $cells))))
      (local.set $tuple (i32.load (local.get $tuple)))
      (br_if $tuples (local.get $tuple)))))
