// Synthetic rosters, laid out as wards keep them. A bar separates cells, and `outcomeOf` explains the results.
import { utils, write } from '@e965/xlsx'
import { describe, expect, test } from 'vitest'
import { previewImport } from '../../../src/main/exchange/import.ts'
import { joinRows } from '../../../src/shared/cells/delimited.ts'
import { range } from '../../../src/shared/collections.ts'
import { EMPTY_DRAFT } from '../../../src/shared/editing/draft.ts'
import { BASE, outcomeOf } from './rosters.ts'
import { codesOf } from './support.ts'

const cellsOf = (text) =>
  text.split(/\n */).map((line) => line.split('|').map((cell) => cell.replaceAll('↵', '\n')))
const csv = (text) => joinRows(cellsOf(text), ',')

function workbook(sheets, merges = []) {
  const book = utils.book_new()
  for (const [name, text] of Object.entries(sheets))
    utils.book_append_sheet(
      book,
      { ...utils.aoa_to_sheet(cellsOf(text)), '!merges': merges.map(utils.decode_range) },
      name,
    )
  return write(book, { type: 'buffer' })
}

const check = (cases) =>
  test.each(cases)('%s', (_, roster, ...expected) =>
    expect(outcomeOf(typeof roster === 'string' ? csv(roster) : roster)).toEqual(expected),
  )

const HEAD = 'Task|Module|Time|Duration'
const MEDS = 'Meds|delivery|08:00|20'
const WEEKDAYS = 'mon,tue,wed,thu,fri'

// prettier-ignore
describe('lists', () => check([
  ['plain words for headers', 'What|Type|When|How long\nMeds|delivery|8am|20 mins', 'Meds 08:00 20'],
  ['wordy headers', 'Job description|Robot type|Scheduled time|Est. time needed (min)\nMeds|Delivery|08:00|20', 'Meds 08:00 20'],
  ['Chinese headers', '序号|工作内容|机器人类型|计划时间|所需时间（分钟）|负责人\n1|送药|配送|上午8:00|20|护士长', '送药 08:00 20'],
  ['contents decide', 'Task|Needs|Off at|Takes|Rota\nMeds|delivery|08:00|20 min|Mon-Fri', `Meds 08:00 20 ${WEEKDAYS}`],
  ['Time is the length', 'Task|Module|Start|Time\nMeds|delivery|08:00|20 min', 'Meds 08:00 20'],
  ['hours', 'Task|Module|Time|Hours\nMop|cleaning|08:00|1.5', 'Mop [cleaning] 08:00 90'],
  ['fields down the side', 'Task|Meds|Mop\nModule|delivery|cleaning\nTime|08:00|09:00\nDuration|20|30', 'Meds 08:00 20', 'Mop [cleaning] 09:00 30'],
  ['no module column', 'Task|Time|Duration\nClean linen|08:00|20\nMop corridor|09:00|30', 'Clean linen 08:00 20', 'Mop corridor [cleaning] 09:00 30', '?guess-module'],
  ['no duration', 'Task|Module|Time\nMeds|delivery|08:00', '?minutes', '!needsAnswer'],
  ['fields down the side, under an empty corner', '|Meds|Mop\nModule|delivery|cleaning\nTime|08:00|09:00\nDuration|20|30', 'Meds 08:00 20', 'Mop [cleaning] 09:00 30'],
  ['lengths in words and fractions', 'What|Type|When|How long\nA|delivery|8am|half an hour\nB|delivery|9am|1/4 hr\nC|delivery|10am|1½ h', 'A 08:00 30', 'B 09:00 15', 'C 10:00 90'],
  ['only a deadline', 'Task|Module|Deliver by|Duration\nA|delivery|08:00|30\nB|delivery|00:45|20', 'A 06:30-07:30 30 by 08:00', 'B 00:00-00:25 20 by 00:45', '?early'],
  ['deadlines among the times', `${HEAD}\nA|delivery|by 2pm|30\nB|delivery|8点前|20\nC|delivery|09:00|20`, 'A 12:30-13:30 30 by 14:00', 'B 06:40-07:40 20 by 08:00', 'C 09:00 20', '?early'],
  ['only a first start', `${HEAD}\nA|delivery|after 2pm|30\nB|delivery|14:00起|20\nC|delivery|23:30后|20\nD|delivery|Sat from 09:00|5`, 'A 14:00-15:00 30', 'B 14:00-15:00 20', 'C 23:30-23:40 20', 'D 09:00-10:00 5 sat', '?late'],
  ['windows in words', `${HEAD}\nA|delivery|from 08:00 to 09:00|30\nB|delivery|between 8 and 9am|20`, 'A 08:00-09:00 30', 'B 08:00-09:00 20'],
  ['a range of lengths', 'Task|Module|Time|Hours\nA|delivery|08:00|1-2\nB|delivery|09:00|15–20分钟', 'A 08:00 120', 'B 09:00 20', '?length-range'],
  ['kinds of work for modules', `${HEAD}\nA|消毒|08:00|5\nB|Pharmacy delivery|09:00|5`, 'A [cleaning] 08:00 5', 'B 09:00 5', '?kind-of-work'],
  ['days off', `${HEAD}|Days off\n${MEDS}|Sat, Sun`, `Meds 08:00 20 ${WEEKDAYS}`],
  ['days off in Chinese', `${HEAD}|休息日\n${MEDS}|周末`, `Meds 08:00 20 ${WEEKDAYS}`],
  ['a date off', `${HEAD}|Closed\n${MEDS}|2027-01-04`, 'Meds 08:00 20 not 2027-01-04'],
  ['a name that gives the part of the day', `${HEAD}\nEvening meds|delivery|8:00|20\n晚餐|delivery|5:30|20\nLunch|delivery|13:00|20`, 'Evening meds 20:00 20', '晚餐 17:30 20', 'Lunch 13:00 20', '?named-hours'],
  ['rows in order pass noon', `${HEAD}\nA|delivery|7:00|5\nB|delivery|12:00|5\nC|delivery|3:00|5\nD|delivery|6:00|5`, 'A 07:00 5', 'B 12:00 5', 'C 15:00 5', 'D 18:00 5', '?afternoon'],
  ['a title that begins with a day', `Saturday cleaning list\n${HEAD}\n${MEDS}`, 'Meds 08:00 20 sat', '~onlyDays'],
  ['a title in two cells is not part of the header', `Days:|Mon-Fri\n${HEAD}\n${MEDS}`, `Meds 08:00 20 ${WEEKDAYS}`, '~onlyDays'],
  ['a length in the name', 'Task|Module|Time\nMeds (20 min)|delivery|08:00', 'Meds (20 min) 08:00 20'],
  ['a subtotal under the times', 'Time|Task|Module|Mins\n08:00|Meds|delivery|20\nSubtotal|||20\n09:00|A|delivery|5', 'Meds 08:00 20', 'A 09:00 5', '~rowSkipped'],
  ['a title that dates the file', `Printed: Saturday\n${HEAD}\n${MEDS}`, 'Meds 08:00 20', '~headingIgnored'],
  ['days among the fields down the side', 'Task|A|B|C\nModule|delivery|delivery|delivery\nTime|08:00|09:00|10:00\nDuration|5|5|5\nDays|Daily|Mon|Sat', 'A 08:00 5', 'B 09:00 5 mon', 'C 10:00 5 sat'],
  ['a day shift', `${HEAD}\nDay shift\nMeds|delivery|2:00|20`, 'Meds 14:00 20'],
  ['headings for kinds of work', '任务|时间|时长\n配送类\n甲|08:00|20\n清洁类\n乙|09:00|20', '甲 08:00 20', '乙 [cleaning] 09:00 20'],
  ['weekdays beside something unknown', `${HEAD}\nSluice - Tuesdays and Fridays\n${MEDS}`, 'Meds 08:00 20 tue,fri', '~onlyDays'],
  ['ditto marks in a timetable', 'Time|Module|Duration|Mon|Tue|Wed\n08:00|delivery|20|Meds|同左|"\n09:00|delivery|20|"||', 'Meds 08:00 20 mon,tue,wed', 'Meds 09:00 20 mon'],
  ['a ditto mark that may point either way', 'Task|Module|Duration|Mon|Tue\nA|delivery|20|08:00|09:00\nB|delivery|20|10:00|"', 'A 08:00 20 mon', 'A 09:00 20 tue', 'B 10:00 20 mon,tue', '?ditto'],
  ['one cell of a timetable has no time', 'Task|Module|Duration|Mon|Tue\nA|delivery|20|08:00|tbc', '?marks', '!notGiven', '~unknownMark'],
  ['headers name the tasks', 'Ward|Minutes|Breakfast|Supper\nWard 5|10|07:30|17:30', 'Breakfast 07:30 10 @ward-5', 'Supper 17:30 10 @ward-5', '?guess-module', '?duration', '~columnOfTimes'],
  ['an unreadable time is the only error', `${HEAD}\nMeds|delivery|after lunch|20`, '!badClock'],
  ['ditto marks', `${HEAD}\n${MEDS}\n"|同上|12:00|〃`, 'Meds 08:00 20', 'Meds 12:00 20'],
  ['merged cells saved as CSV', `${HEAD}\n${MEDS}\n||12:00|`, 'Meds 08:00 20', 'Meds 12:00 20', '?blanks'],
  ['a blank day may be daily', `${HEAD}|Day\n${MEDS}|Mon\nMop|cleaning|09:00|20|`, 'Meds 08:00 20 mon', 'Mop [cleaning] 09:00 20', '?blank-days'],
  ['a status column', `${HEAD}|Active\n${MEDS}|Y\nOld|delivery|09:00|20|N`, 'Meds 08:00 20', '?stopped', '~rowStopped'],
  ['work on request', `${HEAD}\n${MEDS}\nBlood|delivery|PRN|20`, 'Meds 08:00 20', '?stopped', '~rowStopped'],
  ['a name that ends in a number', `${HEAD}\nRound 1|delivery|8:00, 9:00|20\nRound 2|delivery|10:00|20`, 'Round 1 08:00 20', 'Round 1 09:00 20', 'Round 2 10:00 20'],
  ['minutes and seconds, unsaid', `${HEAD}\nMeds|delivery|08:00|05:00`, 'Meds 08:00 300', '?lengths'],
]))

// prettier-ignore
describe('times', () => check([
  ['a list round the clock', `${HEAD}\nMeds|delivery|8, 12, 4|20`, 'Meds 08:00 20', 'Meds 12:00 20', 'Meds 16:00 20', '?afternoon'],
  ['a list with dashes', `${HEAD}\nMeds|delivery|08:00-12:00-16:00|20`, 'Meds 08:00 20', 'Meds 12:00 20', 'Meds 16:00 20'],
  ['a Chinese list', `${HEAD}\n送药|配送|早8点、下午2点半、晚8点|20`, '送药 08:00 20', '送药 14:30 20', '送药 20:00 20'],
  ['spaces, slashes and lines', `${HEAD}\nA|delivery|0800 1200|5\nB|delivery|08:00/14:00|5\nC|delivery|9am↵1pm|5`, 'A 08:00 5', 'A 12:00 5', 'B 08:00 5', 'B 14:00 5', 'C 09:00 5', 'C 13:00 5'],
  ['several ranges', `${HEAD}\nMeds|delivery|8:00~8:30；2-3pm|20`, 'Meds 08:00-08:30 20', 'Meds 14:00-15:00 20'],
  ['numbered columns', 'Task|Module|Duration|Time 1|Time 2\nMeds|delivery|20|08:00|14:00\nMop|cleaning|30|09:00|', 'Meds 08:00 20', 'Meds 14:00 20', 'Mop [cleaning] 09:00 30'],
  ['morning and afternoon columns', '任务|模块|时长|上午|下午\n送药|配送|20|8:00|2:30', '送药 08:00 20', '送药 14:30 20'],
  ['a column for the half of the day', '任务|模块|上午/下午|时间|时长\n送药|配送|下午|2:00|20', '送药 14:00 20'],
  ['an afternoon heading', `${HEAD}\nMorning\n${MEDS}\nAfternoon\nMop|cleaning|2:00|20`, 'Meds 08:00 20', 'Mop [cleaning] 14:00 20'],
  ['a twelve-hour sheet', `${HEAD}\nMop|cleaning|2:00|20\nMeds|delivery|9:00|20`, 'Mop [cleaning] 02:00 20', 'Meds 09:00 20', '?early-hours'],
  ['a bare early hour among times in words', `${HEAD}\nA|delivery|1pm|5\nB|delivery|3:00|5`, 'A 13:00 5', 'B 03:00 5', '?early-hours'],
  ['start, end and the same duration', 'Task|Module|Start|End|Duration\nMop|cleaning|08:00|08:45|45', 'Mop [cleaning] 08:00 45', '?end'],
  ['a range and no duration', '任务|模块|时间段\n拖地|清洁|08:00-08:45', '拖地 [cleaning] 08:00 45', '?end-only'],
  ['From and To as times', 'Task|Module|From|To|Duration\nMeds|delivery|08:00|09:00|20', 'Meds 08:00-09:00 20', '?end'],
  ['a repeat within a range', `${HEAD}|Frequency\nObs|delivery|08:00-20:00|10|2 hourly`, 'Obs 08:00 10 q120<20:00'],
  ['a repeat in the time cell', `${HEAD}\nObs|delivery|every 4 h from 06:00 until 22:00|10`, 'Obs 06:00 10 q240<22:00'],
  ['a count with its times', `${HEAD}|频次\n送药|配送|8:00、16:00|10|每日两次`, '送药 08:00 10', '送药 16:00 10'],
  ['a count without them', `${HEAD}|Times per day\n${MEDS}|3`, '!needsTimes'],
  ['a time for each day', `${HEAD}\nMeds|delivery|Mon 08:00, Wed 09:00|20`, 'Meds 08:00 20 mon', 'Meds 09:00 20 wed'],
  ['an exception in brackets', `${HEAD}\nMeds|delivery|08:00 (Sat 10:00)|20`, '!badClock'],
  ['a column for each meal', 'Task|Module|Duration|Breakfast|Lunch\nMeals|delivery|20|07:30|12:00', 'Meals 07:30 20', 'Meals 12:00 20', '~columnOfTimes'],
  ['first and last in Chinese', '任务|模块|首班|末班|间隔（分钟）|用时\nA|配送|7:30|17:30|60|10', 'A 07:30 10 q60<17:30'],
  ['first, last and interval', 'Task|Module|First|Last|Interval (min)|Duration\nObs|delivery|08:00|18:00|120|10', 'Obs 08:00 10 q120<18:00'],
  ['a weekday’s night', `${HEAD}|Days\nObs|delivery|22:00, 02:00|10|Fri`, 'Obs 22:00 10 fri', 'Obs 02:00 10 sat', '?night'],
]))

// prettier-ignore
describe('days', () => check([
  ['under Frequency', `${HEAD}|Frequency\n${MEDS}|Weekdays\nA|delivery|09:00|5|Weekly on Tuesday\nB|delivery|09:00|5|每周一、四`, `Meds 08:00 20 ${WEEKDAYS}`, 'A 09:00 5 tue', 'B 09:00 5 mon,thu'],
  ['weekly, with no day', `${HEAD}|Frequency\n${MEDS}|Weekly`, '!needsDays'],
  ['weekly in Chinese', `${HEAD}|频率\n${MEDS}|每周一次`, '!needsDays'],
  ['weekly, with its day', `${HEAD}|Frequency|Day\n${MEDS}|Weekly|Thu`, 'Meds 08:00 20 thu'],
  ['fortnightly', `${HEAD}|Frequency|Day\n${MEDS}|Every other week|Thu`, '?seldom', '!longRepeat'],
  ['fortnightly in a note', `${HEAD}|Day|Notes\n${MEDS}|Thu|alternate weeks`, '?seldom', '!longRepeat'],
  ['monthly in a name', `${HEAD}|Day\nMonthly deep clean|cleaning|09:00|20|Thu`, '?seldom', '!longRepeat'],
  ['fortnightly in a timetable', `${HEAD}|周一|周二\n${MEDS}|√|隔周`, '?seldom', '!longRepeat'],
  ['a heading Monthly', `${HEAD}\nDaily\n${MEDS}\nMonthly tasks\nMop|cleaning|09:00|20`, '?seldom', '!longRepeat'],
  ['a day does not end its week', `${HEAD}\nWeek A\nMonday\n${MEDS}`, '?seldom', '!longRepeat'],
  ['a tick under Monthly', `${HEAD}|Monthly\n${MEDS}|x`, '?seldom', '!longRepeat'],
  ['monthly, with its dates', `${HEAD}|Frequency|Dates\n${MEDS}|Monthly|2027-01-04`, 'Meds 08:00 20 2027-01-04'],
  ['a title Monthly', `Monthly rota\n${HEAD}\n${MEDS}`, 'Meds 08:00 20', '~headingIgnored'],
  ['sheets Daily and Weekly', workbook({ 每日任务: `${HEAD}\n${MEDS}`, 每周任务: `${HEAD}\nMop|cleaning|09:00|20` }), '!needsDays'],
  ['daily, on some days', `${HEAD}|Frequency|Days\n${MEDS}|Daily (Mon-Fri)|\nA|delivery|09:00|5|-|工作日每天\nB|delivery|09:00|5|N/A|Daily incl. weekends`, `Meds 08:00 20 ${WEEKDAYS}`, `A 09:00 5 ${WEEKDAYS}`, 'B 09:00 5'],
  ['a list of days with dashes', `${HEAD}|Days\n${MEDS}|Mon-Wed-Fri`, 'Meds 08:00 20 mon,wed,fri'],
  ['but not on holidays', `${HEAD}|Days\n${MEDS}|Mon to Fri (not bank holidays)`, `Meds 08:00 20 ${WEEKDAYS}`, '~noHolidays'],
  ['yes or no to weekends', `${HEAD}|周末是否执行\n${MEDS}|是\nA|delivery|09:00|5|否`, 'Meds 08:00 20', `A 09:00 5 ${WEEKDAYS}`, '?notes'],
  ['a tick for weekends too', `${HEAD}|Weekends?\n${MEDS}|x\nA|delivery|09:00|5|`, 'Meds 08:00 20', `A 09:00 5 ${WEEKDAYS}`, '?notes'],
  ['a day before a Chinese time', `${HEAD}\nA|delivery|周一10点|5\nB|delivery|周二八点|5`, 'A 10:00 5 mon', 'B 08:00 5 tue'],
  ['in the time cell', `${HEAD}\nMeds|delivery|Mon & Thu 08:00|20\n送药|配送|每周三上午9点|20`, 'Meds 08:00 20 mon,thu', '送药 09:00 20 wed'],
  ['a count of days', `${HEAD}|Days\n${MEDS}|5\nMop|cleaning|09:00|20|7`, '?day-numbers', '!countOfDays'],
  ['in notes', `${HEAD}|Notes\n${MEDS}|Weekdays only\nA|delivery|09:00|5|周日除外\nB|delivery|09:00|5|Fragile`, `Meds 08:00 20 ${WEEKDAYS}`, `A 09:00 5 ${WEEKDAYS},sat`, 'B 09:00 5', '?notes'],
  ['a note that is not understood', `${HEAD}|Notes\n${MEDS}|Only in term time`, 'Meds 08:00 20', '~noteIgnored'],
  ['in the name', `${HEAD}\nLinen (Mondays only)|delivery|08:00|20\nWeekly deep clean|cleaning|09:00|20`, 'Linen (Mondays only) 08:00 20 mon', 'Weekly deep clean [cleaning] 09:00 20', '?notes', '~noteIgnored'],
  ['a column of weeks', `${HEAD}|Week\n${MEDS}|A`, '?seldom', '!longRepeat'],
  ['dates of validity', `${HEAD}|Start date|End date\n${MEDS}|2027-01-04|2027-03-01`, 'Meds 08:00 20', '~columnIgnored'],
  ['a heading Weekly after Daily', `${HEAD}\nDaily\n${MEDS}\nWeekly\nMop|cleaning|09:00|20`, '!needsDays'],
  ['a column of exceptions', `${HEAD}|Except\n${MEDS}|Weekends`, `Meds 08:00 20 ${WEEKDAYS}`],
  ['days side by side', `Monday||||Tuesday\n${HEAD}|${HEAD}\n${MEDS}|Mop|cleaning|09:00|30`, 'Meds 08:00 20 mon', 'Mop [cleaning] 09:00 30 tue'],
  ['spans of dates', `${HEAD}|Date\nA|delivery|08:00|5|2027-01-04 to 2027-01-06\nB|delivery|08:00|5|Jan 4-5, 2027\nC|delivery|08:00|5|2027年1月4日至5日`, 'A 08:00 5 2027-01-04,2027-01-05,2027-01-06', 'B 08:00 5 2027-01-04,2027-01-05', 'C 08:00 5 2027-01-04,2027-01-05'],
  ['a span keeps to its weekdays', `${HEAD}|Date|Days\n${MEDS}|28 Jan - 3 Feb 2027|Mon, Thu`, 'Meds 08:00 20 mon,thu 2027-01-28,2027-02-01'],
  ['a span that runs backwards', `${HEAD}|Date\n${MEDS}|8-4 Jan 2027`, '!badDate'],
  ['signatures and notes at the foot', `${HEAD}\n${MEDS}\nSigned:||Date:\n备注：|周末停运`, 'Meds 08:00 20', '~rowSkipped', '~headingIgnored'],
  ['a first day is not the only one', `${HEAD}|Days\n${MEDS}|from Monday`, '!badDays'],
  ['numbered headings', `${HEAD}\n一、周一\n${MEDS}\n2. Tuesday\n${MEDS}`, 'Meds 08:00 20 mon,tue'],
  ['a footnote', `${HEAD}\n${MEDS}\nNo runs on Sundays`, 'Meds 08:00 20', '~headingIgnored'],
  ['a title', `Weekend robot roster\n${HEAD}\n${MEDS}`, 'Meds 08:00 20 sat,sun'],
  ['a title that only dates the sheet', `Week commencing Monday 4 January 2027\n${HEAD}\n${MEDS}`, 'Meds 08:00 20', '~headingIgnored'],
  ['unsettled dates', `${HEAD}|Date\n${MEDS}|04/01/2027`, '?date-order', '!ambiguousDate'],
  ['short years', `${HEAD}|Date\n${MEDS}|14/01/27\nMop|cleaning|09:00|20|4/1/27`, 'Meds 08:00 20 2027-01-14', 'Mop [cleaning] 09:00 20 2027-01-04'],
  ['a block for each day', `周一\n${HEAD}\n${MEDS}\n周二\n${HEAD}\n${MEDS}\nMop|cleaning|09:00|20`, 'Meds 08:00 20 mon,tue', 'Mop [cleaning] 09:00 20 tue'],
  ['blocks with their own headers', `Weekdays\n${HEAD}\n${MEDS}\nSaturday\nTask|Module|Duration|Time\nMop|cleaning|30|10:00`, `Meds 08:00 20 ${WEEKDAYS}`, 'Mop [cleaning] 10:00 30 sat'],
  ['sheets for parts of the week', workbook({ 工作日: `${HEAD}\n${MEDS}`, 周末: `${HEAD}\nMeds|delivery|09:00|20` }), `Meds 08:00 20 ${WEEKDAYS}`, 'Meds 09:00 20 sat,sun'],
  ['sheets that may take turns', workbook({ 'Week A': `${HEAD}\n${MEDS}`, 'Week B': `${HEAD}\nMop|cleaning|09:00|20` }), '?seldom', '!longRepeat', '~sheetsTogether'],
  ['last year’s sheet', workbook({ Current: `${HEAD}\n${MEDS}`, 'Old roster': `${HEAD}\n${MEDS}` }), 'Meds 08:00 20', '~sheetSkipped'],
]))

// prettier-ignore
describe('timetables', () => check([
  ['initials', `${HEAD}|M|T|W|T|F|S|S\n${MEDS}|Y|N|N|Y|N|N|Y`, 'Meds 08:00 20 mon,thu,sun'],
  ['a week from Sunday', `${HEAD}|S|M|T|W|T|F|S\n${MEDS}|1|0|1|0|0|0|0`, 'Meds 08:00 20 tue,sun'],
  ['ticks among crosses', '任务|模块|时间|时长|一|二|三|四|五|六|日\n送药|配送|8:00|20|√|×|√|×|×|×|×', '送药 08:00 20 mon,wed'],
  ['circles among crosses', `${HEAD}|周一|周二\n${MEDS}|○|×`, 'Meds 08:00 20 mon', '?two-marks'],
  ['weekdays with their numbers', `${HEAD}|Mon 4th|Tue 5th\n${MEDS}||x`, 'Meds 08:00 20 tue'],
  ['the days of a month', `Rota, February 2027\n${HEAD}|${range(28).map((day) => day + 1).join('|')}\n||||${'M|T|W|T|F|S|S|'.repeat(4)}\n${MEDS}|x||x`, 'Meds 08:00 20 2027-02-01,2027-02-03'],
  ['open windows in the cells', 'Task|Module|Duration|Mon|Tue\nA|delivery|20|after 2pm|before 10', 'A 14:00-15:00 20 mon', 'A 08:40-09:40 20 tue by 10:00', '?early', '?late'],
  ['a start and an end under each day', 'Task|Module|Mon||Tue\n||Start|End|Start|End\nA|delivery|08:00|08:45|09:00|09:30', 'A 08:00 45 mon', 'A 09:00 30 tue', '?end-only'],
  ['a header merged down beside its weekdays', workbook({ S: '任务|模块|时间|时长|执行日||||\n||||一|二|三|四|五\nA|配送|8:00|10||√||√|' }, ['A1:A2', 'B1:B2', 'C1:C2', 'D1:D2', 'E1:I1']), 'A 08:00 10 tue,thu'],
  ['days over halves of the day, saved as CSV', 'Task|Module|Duration|Mon||Tue|\n|||AM|PM|AM|PM\nMeds|delivery|20|8:00|||2:00', 'Meds 08:00 20 mon', 'Meds 14:00 20 tue'],
  ['initials of staff', `${HEAD}|Mon|Tue|Wed\n${MEDS}|JB||x`, 'Meds 08:00 20 mon,wed', '?marks', '~unknownMark'],
  ['a row with no tick', `${HEAD}|Mon|Tue\n${MEDS}|x|\nMop|cleaning|09:00|20||\nTotal|||40|1|0`, 'Meds 08:00 20 mon', '~notTicked', '~rowSkipped'],
  ['another time on one day', `${HEAD}|Mon|Tue|Sat\n${MEDS}|✓|✓|10:00`, 'Meds 08:00 20 mon,tue', 'Meds 10:00 20 sat'],
  ['a time with a star', 'Task|Module|Duration|Mon|Tue\nMeds|delivery|20|08:00*|09:00', '!badClock'],
  ['dates across the top', `${HEAD}|2027-01-04|2027-01-05|2027-01-06\n${MEDS}|x||x`, 'Meds 08:00 20 2027-01-04,2027-01-06'],
  ['wards down the side', 'Ward|Service|Mon|Tue\nWard 5|5|Linen 08:00|08:00↵Meds↵09:00↵Mop', 'Linen 08:00 5 @ward-5 mon', 'Meds 08:00 5 @ward-5 tue', 'Mop [cleaning] 09:00 5 @ward-5 tue', '?guess-module'],
  ['a single day', 'Work|Module|Duration|Monday\nMeds|delivery|20|08:00', 'Meds 08:00 20 mon'],
  ['dated weekdays', `${HEAD}|Mon 4 Jan|Tue 5 Jan\n${MEDS}||x`, 'Meds 08:00 20 tue'],
  ['a header in two rows', `${HEAD}|Days|||\n||||Mon|Tue|Wed|Thu\n${MEDS}||x||x`, 'Meds 08:00 20 tue,thu'],
  ['days over halves of the day', workbook({ Runs: 'Task|Module|Duration|Mon||Tue|\n|||AM|PM|AM|PM\nMeds|delivery|20|8:00|||2:00' }, ['A1:A2', 'B1:B2', 'C1:C2', 'D1:E1', 'F1:G1']), 'Meds 08:00 20 mon', 'Meds 14:00 20 tue'],
  ['days and times both ticked', 'Task|Module|Duration|Mon|Tue|0800|1400\nMeds|delivery|20|x|x|x|x', 'Meds 08:00 20 mon,tue', 'Meds 14:00 20 mon,tue'],
  ['minutes under hours', 'Task|Module|8|10|12|2\nMeds|delivery|20|||15', 'Meds 08:00 20', 'Meds 14:00 15', '?afternoon'],
  ['names in the cells', 'Time|Mon|Tue\n08:00|Meds (20 min)|Meds (20 min); Linen to Ward 5 (10 min)\n09:00||\n10:00|Mop, 30 min|', 'Meds 08:00 20 mon,tue', 'Linen 08:00 10 @ward-5 tue', 'Mop [cleaning] 10:00 30 mon', '?guess-module', '?duration'],
  ['slots down the side', '|周一|周二|周三\n08:00-08:30|送药|送药|拖地', '送药 08:00 30 mon,tue', '拖地 [cleaning] 08:00 30 wed', '?end-only', '?guess-module'],
  ['days down the side', 'Day|Duration|08:00|14:00\nMon|20|Meds|Mop\nTue|20|Meds|', 'Meds 08:00 20 mon,tue', 'Mop [cleaning] 14:00 20 mon', '?guess-module'],
  ['tasks across the top', 'Time|Duration|Meds|Linen\n08:00|20|x|\n09:00|20|x|x', 'Meds 08:00 20', 'Meds 09:00 20', 'Linen 09:00 20', '?guess-module'],
  ['wards across the top', 'Task|Module|Service|Ward 5|Lab\nWaste|delivery|5|08:00|09:00', 'Waste 08:00 5 @ward-5', 'Waste 09:00 5 @lab'],
  ['cells merged across days and down times', workbook({ Runs: 'Time|Duration|Mon|Tue|Wed\n08:00|20|Meds||Mop\n09:00|20|||' }, ['C2:D2', 'E2:E3']), 'Meds 08:00 20 mon,tue', 'Mop [cleaning] 08:00 20 wed', '?guess-module'],
]))

// prettier-ignore
describe('places', () => check([
  ['Chinese ends', '任务|模块|时间|起点|终点|服务时长\n送药|配送|8:00|药房|Ward 5|5', '送药 08:00 5 @pharmacy,ward-5'],
  ['ends in the other order', 'Task|Module|Deliver to|Collect from|Pickup time|Service\nMeds|delivery|Ward 5|pharmacy|08:00|5', 'Meds 08:00 5 @pharmacy,ward-5'],
  ['numbered stops', 'Task|Module|Time|Stop 1|Stop 2|Stop 3|Service\nMeds|delivery|08:00|pharmacy|Ward 5|lab|5', 'Meds 08:00 5 @pharmacy,ward-5,lab'],
  ['a ward by its number', 'Task|Module|Time|Ward|Service\nMeds|delivery|08:00|5|5', 'Meds 08:00 5 @ward-5'],
  ['a heading for each place', `Task|Module|Time|From|Service\nWard 5\nMeds|delivery|08:00|pharmacy|5\nLab\nMeds|delivery|09:00|pharmacy|5`, 'Meds 08:00 5 @pharmacy,ward-5', 'Meds 09:00 5 @pharmacy,lab'],
  ['a heading for a ward that the map lacks', `${HEAD}\nWard 5\n${MEDS}\nWard 9\n${MEDS}`, '?duration', '!misspeltId'],
  ['a sheet for each place', workbook({ 'Ward 5': `${HEAD}\n${MEDS}`, Lab: `${HEAD}\n${MEDS}` }), 'Meds 08:00 20 @ward-5', 'Meds 08:00 20 @lab', '?duration'],
  ['one ward’s own sheet', workbook({ 'Ward 5': `${HEAD}\n${MEDS}` }), 'Meds 08:00 20'],
  ['a heading for each robot', `${HEAD}\nR1\n${MEDS}\nR2\nMop|cleaning|09:00|20`, 'Meds 08:00 20 on R1', 'Mop [cleaning] 09:00 20 on R2'],
]))

test('a weekday’s small hours are said to fall on the next date, and can be kept on their own', () => {
  const [roster, base] = [csv(`${HEAD}|Days\nObs|delivery|02:00|10|Mon`), { ...BASE, dayStart: '06:00' }]
  expect(outcomeOf(roster, {}, base)).toEqual(['Obs 02:00 10 mon', '?small-hours'])
  expect(outcomeOf(roster, { answers: { 'small-hours': 'same-date' } }, base)[0]).toBe('Obs 02:00 10 sun')
  expect(previewImport({ text: roster }, base).week.rows[0].times[0]).toEqual(['02:00 +1'])
})

test('work that is not weekly is left out, or made weekly, only when the user says so', () => {
  const roster = csv(`${HEAD}|Days\n${MEDS}|Daily\nMop|cleaning|09:00|20|Every other Tuesday`)
  const answered = (seldom, text = roster) => outcomeOf(text, { answers: { seldom } })
  expect(answered('leave-out')).toEqual(['Meds 08:00 20', '?seldom', '~rowStopped'])
  expect(answered('weekly')).toEqual(['Meds 08:00 20', 'Mop [cleaning] 09:00 20 tue', '?seldom'])
  expect(answered('weekly', csv(`${HEAD}|Days\n${MEDS}|Monthly`))).toEqual(['?seldom', '!needsDays'])
})

test('spans of dates cannot swell a small file without limit', () => {
  const text = csv(`${HEAD}|Dates${`\n${MEDS}|1 Jan - 31 Dec 2027`.repeat(300)}`)
  expect(codesOf(() => previewImport({ text }, BASE))).toEqual(['rosters.tooManyDates'])
})

test('the week shows each task on its days, and counts repeats', () => {
  const text = csv(`${HEAD}|Frequency\nMeds|delivery|8:00, 9:00-9:30|20|Sat\nObs|delivery|12:00|5|q6h`)
  const { rows, jobs } = previewImport({ text }, BASE).week
  expect(rows.map(({ name, times }) => [name, times[0], times[5]])).toEqual([
    ['Meds', [], ['08:00', '09:00–09:30']],
    ['Obs', ['12:00', '18:00'], ['12:00', '18:00']],
  ])
  expect(jobs).toEqual([2, 2, 2, 2, 2, 4, 2])
})

test('files with the same headers have the same shape, whatever their rows', () => {
  const shapeOf = (text) => previewImport({ text: csv(text) }, BASE).shape
  expect(shapeOf(`${HEAD}\n${MEDS}`)).toBe(shapeOf(`${HEAD}\nMop|cleaning|09:00|30`))
  expect(shapeOf(`${HEAD}\n${MEDS}`)).not.toBe(shapeOf(`${HEAD}|Days\n${MEDS}|Mon`))
})

test.each(['xlsx', 'ods'])('a comment on a cell of an .%s file is pointed out', (bookType) => {
  const sheet = utils.aoa_to_sheet(cellsOf(`${HEAD}\n${MEDS}`))
  sheet.C2.c = [{ a: 'Desk', t: 'Not on Sundays' }]
  expect(outcomeOf(write(utils.book_new(sheet, 'Runs'), { type: 'buffer', bookType }))).toEqual([
    'Meds 08:00 20',
    '~noteIgnored',
  ])
})

test('so is a hidden column', () => {
  const sheet = utils.aoa_to_sheet(cellsOf(`${HEAD}|Days\n${MEDS}|Mon`))
  sheet['!cols'] = [{}, {}, {}, {}, { hidden: true }]
  expect(outcomeOf(write(utils.book_new(sheet, 'Runs'), { type: 'buffer' }))).toEqual([
    'Meds 08:00 20 mon',
    '~hiddenColumn',
  ])
})

test('an empty scenario gains the modules that the names suggest, and a unit is not taken for a station', () => {
  const roster = csv('Task|Time|Duration (mm:ss)\nMeds|08:00|05:00\nOther|09:00|10:00')
  expect(outcomeOf(roster, { answers: { module: 'cleaning' } }, EMPTY_DRAFT).slice(0, 2)).toEqual([
    'Meds 08:00 5',
    'Other [cleaning] 09:00 10',
  ])
})
