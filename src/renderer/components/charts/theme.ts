import { computed } from 'vue'
import { MODULE_LOOKS } from '../../../shared/module-looks.ts'
import { isDark } from '../../stores/appearance.ts'

/** A canvas cannot read CSS variables, so charts take the tokens' values from here. */
export const chartColours = computed(() => {
  const style = getComputedStyle(document.documentElement)
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim()
  return {
    // Reading it makes the colours follow a change of theme.
    dark: isDark.value,
    surface: token('surface'),
    hover: token('surface-hover'),
    line: token('line'),
    lineStrong: token('line-strong'),
    text: token('text'),
    muted: token('text-muted'),
    accent: token('accent'),
    honey: token('honey'),
    good: token('good'),
    bad: token('bad'),
    font: token('font'),
  }
})

export const chartTheme = computed(() => {
  const { surface, line, lineStrong, text, muted, accent, font } = chartColours.value
  const axis = {
    axisLine: { lineStyle: { color: lineStrong } },
    axisTick: { lineStyle: { color: lineStrong } },
    axisLabel: { color: muted, fontSize: 11 },
    nameTextStyle: { color: muted },
    splitLine: { lineStyle: { color: line } },
  }
  return {
    color: [accent, ...MODULE_LOOKS.map((look) => look.colour)],
    textStyle: { color: text, fontFamily: font },
    animationDuration: 200,
    animationDurationUpdate: 200,
    categoryAxis: axis,
    valueAxis: axis,
    logAxis: axis,
    legend: { textStyle: { color: text }, inactiveColor: lineStrong, pageTextStyle: { color: muted } },
    visualMap: { textStyle: { color: muted } },
    tooltip: {
      confine: true,
      backgroundColor: surface,
      borderColor: lineStrong,
      textStyle: { color: text, fontSize: 12 },
    },
  }
})
