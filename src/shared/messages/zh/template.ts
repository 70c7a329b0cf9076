export default {
  title: 'WardHive 模板',
  guide: '填写说明',
  sheet: '工作表',
  column: '列',
  required: '必填',
  yes: '是',
  example: '示例',
  meaning: '含义',
}
