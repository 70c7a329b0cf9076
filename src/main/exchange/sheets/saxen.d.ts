// The library ships no types. These are the hooks that are used here.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', hook: (name: string, attributes: () => Record<string, string>) => void): void
    on(event: 'closeTag' | 'text' | 'cdata', hook: (value: string) => void): void
    parse(xml: string): void
  }
}
