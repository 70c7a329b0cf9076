const ROSTERS = {
  en: `Ward 5 roster
Task,Module,Earliest,Latest,Workload,Comments
Breakfast trays,delivery,7.00,7.30,30,Two trolleys
Morning medicines,delivery,0745,0815,20,
Bay A floor,cleaning,9:00,11:00,0:45,After the round
Escort to X-ray,guidance,10:00,after lunch,35,
Observations,monitoring,2:00 PM,2:45 PM,40,
Day room,cleaning,6:30 PM,8:30 PM,1:00,`,
  zh: `五病区任务表
任务,模块,最早开始,最晚开始,工作量,交班事项
早餐配送,配送,7.00,7.30,30,两辆餐车
晨间发药,配送,0745,0815,20,
一区地面清洁,清洁,9:00,11:00,0:45,查房之后
陪同拍片,导诊,10:00,午饭后,35,
体征巡查,监护,下午2:00,下午2:45,40,
活动室清洁,清洁,下午6:30,下午8:30,1:00,`,
}

export default async function (app, language) {
  await app.seed('ward')
  const page = await app.open('/roster')
  await page.getByRole('button', { name: /^(Import|导入)/ }).click()
  const choose = () => page.locator('.drop-zone button').click()
  await app.pickFile(choose, { name: 'roster.csv', content: ROSTERS[language] })
  await page.locator('td.error').waitFor()
}
