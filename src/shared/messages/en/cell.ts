export default {
  ambiguousNumber: 'The mark in “{value}” may separate thousands or decimals. Write the number without it.',
  badDuration: '“{value}” is not a length of time. Write minutes, such as 45, or 1:30, or 1.5 h.',
  ambiguousDuration:
    '“{value}” may be hours and minutes, or minutes and seconds. Write the number of minutes.',
  hoursOrDecimal:
    '“{value}” may or may not be hours and minutes. Write the number of minutes, or 1:30 for an hour and a half.',
  ambiguousTime: '“{value}” can be read as more than one time of day. Write it as HH:MM, such as 08:30.',
  seconds: '“{value}” has seconds, and plans are in whole minutes. Round it to HH:MM.',
  badInterval: '“{value}” is not a span of time. Write it as 12:00–13:00.',
  ambiguousInterval:
    'In “{value}” only one end says morning or afternoon. Use the 24-hour clock, such as 14:00–15:00.',
  badCover: '“{value}” is not a minimum cover. Write the times and the robots, such as 08:00–18:00 ×2.',
  badRepeat: '“{value}” is not a repeat. Say how often and until when, such as “every 2 h until 18:00”.',
  badDays: '“{value}” is not a list of weekdays. Write it as Mon–Fri, or Mon, Wed, Sat.',
  countOfDays: '“{value}” says how many days, and not which. Name them, such as Mon–Fri.',
  ambiguousDate: 'In “{value}” either number may be the month. Write it as YYYY-MM-DD.',
  ambiguousName: '“{value}” may mean any of {ids}. Write the id of the one you mean.',
  badWorkloads:
    '“{value}” is not a workload. Write minutes, or each station once with its minutes: S1: 20; S2: 25.',
} as const
