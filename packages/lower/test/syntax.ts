// Each line holds syntax that Babel's tree and ESTree spell differently.

export const javaScript = `\ufeff'use client'
import a, * as b from 'a'; import { c, 'd e' as f } from 'c' with { type: 'json' }
export * as all from 'a'; export { c as 'g h' }; export { i } from 'i'
const literals = ['é😀', '\\ud800', 1e3, 0x1_0n, true, null, /a/ig, /(?<a>b)/v, \`t\`, tag\`\\u\${a}\r\n\`, , -1]
const object = { a, 1: b, [c]: f, m() { 'use strict'; 'twice'; ('no directive') }, get g() {}, set g(v) {}, async *h() {}, i: function () {} }
const { a: j = 1, k = 2, [c]: l, ...rest } = object, [m, , ...n] = literals
a?.b.c?.(d)?.[0]; (a?.b).c; delete a?.b; import('a', { with: {} }); import.meta.url; (a, b)
class A extends a { #p = 1; static q = 2; r; constructor() { super(); new.target } #m() { return #p in this } static get [s]() {} static { 'a' } }
label: for await (const x of a) { switch (x) { case 1: continue label; default: break } }
try { ; debugger } catch { do a++; while (--b) } finally { for (var y in a) for (;;) throw y }
const jsx = <a.b.C d="e" f={g} h {...i} j:k=<l-m /> >  text {' '} {/* none */} <></> {n}</a.b.C>
export default function () {}
`

export const typeScript = `import type T from 't'; import { type U, v } from 'u'; import w = require('w'); export import x = N.M.y
export type { T }; export { type U, v }; declare const d: 1; declare function e(): void; declare class F {}; declare global { var g: 1 }
enum E { a, 'b c' = a + 1 }; const enum G { a = 'a' }; declare enum H { a }; declare module 'm' {}
export namespace N.M { export const y = E.a; export function z() {} }; namespace Types { type A = 1 }
function over(a: 1): void; function over(this: T, a?: 1, ...b: 2[]) { return (a as 1 satisfies 1)!?.b!.c<T>(v<T>) }
@dec abstract class B<T> implements I { @dec a = 1; declare b: 1; abstract c(): void; abstract d: 1; [k: string]: 1
  constructor(); constructor(private e?: 1, @dec readonly f = 2) {} @dec g(): void {} h?(): void; accessor i = 1 }
export default interface I {}
`
