import { openSample } from '../stage.ts'

const ROSTERS = {
  en: `Ward 5 roster
Task,Module,Time,Duration,Mon,Tue,Wed,Thu,Fri,Sat,Sun,Comments
Breakfast trays,delivery,7.00-7.30,30,x,x,x,x,x,8:00,8:00,Two trolleys
Medicines,delivery,"0745, 1400, 2000",20,x,x,x,x,x,x,x,
Linen,delivery,9am,25,x,,x,,x,,,
Bay A floor,cleaning,11:30-1:00,0:45,,x,,x,,x,,
Escort to X-ray,guidance,10:00,35,x,x,x,x,x,,,
Observations,monitoring,6:00,15,x,x,x,x,x,x,x,every 6 h until 18:00`,
  zh: `五病区任务表
任务,模块,时间,时长,周一,周二,周三,周四,周五,周六,周日,备注
早餐配送,配送,7.00-7.30,30,√,√,√,√,√,8:00,8:00,两辆餐车
发药,配送,7:45、14:00、20:00,20,√,√,√,√,√,√,√,
送被服,配送,早9点,25,√,,√,,√,,,
一区地面清洁,清洁,11:30-1:00,0:45,,√,,√,,√,,
陪同拍片,导诊,10:00,35,√,√,√,√,√,,,
体征巡查,监护,6:00,15,√,√,√,√,√,√,√,每6小时至18:00`,
}

export default async function (app, language) {
  await openSample(app, 'ward', language)
  const page = await app.open('/roster')
  await page.getByRole('button', { name: /^(Import|导入)/ }).click()
  const choose = () => page.locator('.drop-zone button').click()
  await app.pickFile(choose, { name: 'roster.csv', content: ROSTERS[language] })
  await page.locator('.week').waitFor()
}
