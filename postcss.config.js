/** Element Plus is drawn in pixels. In rem it grows with the root font on a wall screen; hairlines stay thin. */
const pixelsToRem = {
  postcssPlugin: 'pixels-to-rem',
  Declaration(declaration) {
    if (declaration.value.includes('url(')) return
    declaration.value = declaration.value.replace(/(?<![\w.])(\d*\.?\d+)px\b/g, (length, pixels) =>
      pixels <= 1 ? length : `${pixels / 16}rem`,
    )
  },
}

export default { plugins: [pixelsToRem] }
