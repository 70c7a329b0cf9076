export const PRINT_STYLE = `
@page { size: A4; margin: 14mm 13mm 16mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt system-ui, sans-serif; color: #555 } }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
body { margin: 0; color: #14191c; background: #fff;
  font: 10pt/1.35 system-ui, "Segoe UI", "Microsoft YaHei", "PingFang SC", "Noto Sans CJK SC", sans-serif }
section + section { break-before: page }
header { border-bottom: 2pt solid; padding-bottom: 5pt; margin-bottom: 9pt }
h1, h2, h3, p, ul { margin: 0; overflow-wrap: anywhere }
h1, h2 { font-size: 19pt; line-height: 1.25 }
h3 { font-size: 11.5pt; margin: 14pt 0 4pt; break-after: avoid }
small, .quiet { color: #4d565c }
small { display: block; font-size: 8.5pt; font-weight: 400 }
dl { display: flex; flex-wrap: wrap; gap: 5pt 22pt; margin: 0 0 10pt }
dt { font-size: 8.5pt; color: #4d565c }
dd { margin: 0; font-size: 11.5pt; font-weight: 600; overflow-wrap: anywhere }
aside { border: 1.5pt solid; border-left-width: 5pt; padding: 5pt 9pt; margin: 9pt 0 }
aside h3 { margin: 0 }
ul { padding-left: 13pt }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th { font-size: 8.5pt; color: #4d565c; text-align: left; border-bottom: 1pt solid #14191c }
td { border-bottom: .5pt solid #b9c0c4; vertical-align: top; overflow-wrap: break-word; max-width: 70mm }
th, td { padding: 3.5pt 8pt 3.5pt 0 }
tr { break-inside: avoid }
.tight { width: 1%; white-space: nowrap }
.wide { width: 62mm; padding-right: 0; vertical-align: middle }
.box { display: inline-block; width: 10pt; height: 10pt; border: 1pt solid; vertical-align: -1pt }
.module { display: inline-block; margin-right: 6pt; font-weight: 400 }
.status { border: 1pt solid; padding: 0 3pt; font-size: 8.5pt; font-weight: 700 }
.withdrawn td { color: #4d565c }
.withdrawn b, .withdrawn time { text-decoration: line-through }
.withdrawn .item { text-decoration: line-through }
.chain { break-after: avoid }
.chain td { background: #eef1f3; border-top: 1pt solid #14191c }
.visit td { border-bottom: 0; padding-block: 2pt; max-width: none }
.stop td { border-top: .5pt solid #b9c0c4 }
.visit + :not(.visit) td { border-top: 1pt solid #14191c }
.at { display: grid; grid-template-columns: 42mm 1fr; gap: 8pt }
.at > div { padding-left: 21mm }
.at .act { margin-left: -21mm }
.act { display: inline-block; min-width: 20mm; font-weight: 700 }
.pickUp::before { content: "↑ " }
.dropOff::before { content: "↓ " }
.wait { display: inline; white-space: nowrap }
.charging td { max-width: none; font-size: 8.5pt; color: #4d565c }
.axis { display: flex; justify-content: space-between; font-weight: 400 }
.day { display: block; width: 100%; height: 10pt; background: #eef1f3 }
@media screen {
  body { background: #e4e8ea }
  section { max-width: 210mm; margin: 14pt auto; padding: 13mm; background: #fff }
}
`
