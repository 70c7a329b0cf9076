export default {
  chapters: '章节',
  search: '搜索指南',
  noMatch: '没有章节包含这些词。',
}
