// The page as a whole: its frame, sharing, storage, progress and failures.

import type { page as english } from "../english/page";

export const page: typeof english = {
  oldBrowser:
    "此浏览器无法运行 Backstop：需要支持 SIMD 的 WebAssembly。请使用 Chrome 或 Edge 110、Firefox 115、Safari 16.4 或更新的版本。",
  notLoaded: ({ detail }) => `Backstop 加载失败（${detail}）。请检查网络连接，然后刷新页面。`,
  httpError: ({ status }) => `服务器返回 ${status}`,
  noTranslation: "中文界面加载失败。请检查网络连接，然后刷新页面。",

  languageTag: "zh-Hans",
  frame: {
    tagline: "存款保险的公平定价",
    starting: "正在启动…",
    promise: "结果是模型给出的公平价值，并非任何存款保险机构的实际收费。所有计算都在浏览器中完成，数据不会上传。",
    "offline-copy": "下载单文件版 Backstop，供离线使用",
  },
  viewsLabel: "视图",
  dropHere: "松开即可添加文件",
  switchLosesFiles: "切换语言需要刷新页面，而此浏览器没有保留你的文件。请先保存。",
  switchAnyway: "仍然切换",
  madeBy: ({ version }) => `由 backstop ${version} 生成。`,
  views: { price: "定价", estimate: "估计", banks: "多家银行", lab: "实验室", examples: "示例", methods: "方法" },
  title: ({ view }) => `${view} · Backstop`,
  quoted: ({ name }) => `“${name}”`,
  damagedLink: "此链接有一部分已损坏，其余内容已保留。",
  damagedFile: "此情景文件有一部分已损坏，其余内容已保留。",
  dismiss: "关闭",

  withData: "链接含数据",
  withoutData: "若不勾选，打开链接的人需要另有你的文件。",
  copyLink: "复制链接",
  copied: "已复制",
  share: "分享",
  print: "打印简报",
  saveHint: "把设置和数据保存为情景文件",
  open: "打开已保存的文件",
  notCopied: "浏览器不允许复制。链接如下：",
  bareLink: "链接包含你的设置，但不含数据。",
  bareLinkHint: "打开链接的人需要同样的文件。勾选“链接含数据”即可把数据放进链接。",
  longLink: ({ length }) => `链接长达 ${length.toLocaleString("zh")} 个字符。`,
  longLinkHint: "邮件和聊天软件可能截断这么长的链接，因此尚未复制。发送文件更可靠。",
  windowLinkHint: ({ length }) =>
    `只含结果所用窗口的链接有 ${length.toLocaleString("zh")} 个字符，结果相同，但不含更早的历史。`,
  copyWindow: "只复制该窗口",
  contents: "目录",
  tooLongLinkHint: "浏览器无法打开超过 2 MB 的网址，因此没有复制。请改为发送文件。",
  copyAnyway: "仍然复制",
  saveFile: "保存情景文件",
  savePage: "另存为网页",
  savePageHint: "把 Backstop 连同当前情景和数据保存为一个可离线打开的文件",
  pageNotSaved: "未能下载生成网页所需的文件。请检查网络连接，或改为保存情景文件。",
  localLink: "此链接指向这台电脑上的文件。",
  localLinkHint:
    "别人无法直接打开它，但可以在自己的 Backstop 页面底部点击“打开链接”后粘贴。你也可以另存为网页，再发给对方。",
  openLink: "打开链接",
  pasteLink: "请粘贴任何一份 Backstop 生成的链接。",
  link: "链接",
  openIt: "确定",
  notALink: "这不是情景链接。请粘贴完整的链接，包括 # 之后的部分。",

  kept: "此浏览器会保留你的设置和最近所用文件的副本，刷新页面不会丢失内容。",
  tooLarge: "你的设置已保留在此浏览器中，但这些文件太大，无法保留。",
  notKept: "此浏览器无法保留你的文件，刷新页面后文件会丢失。在“分享”中可把当前工作存为文件。",
  storageFull: "此浏览器的存储空间已满。",
  forget: "清除",
  forgotten: "已清除。本次访问期间不再保留任何内容。",

  progress: "进度",
  cancel: "取消",
  busy: ({ stage }) => `${stage}…`,
  starting: "正在启动",
  cancelled: "已取消。",
  cutShort: "已取消：估计值仍然有效，但区间只是近似的。",
  goOn: "继续",
  runAgain: "重新运行",
  partsDone: ({ done, total, secondsLeft }) => {
    if (secondsLeft === undefined) return `已完成 ${done} / ${total}`;
    return `已完成 ${done} / ${total}，还需约 ${secondsLeft < 90 ? `${secondsLeft} 秒` : `${Math.round(secondsLeft / 60)} 分钟`}`;
  },

  brokeDown: ({ detail }) => `计算意外中断（${detail}）。你的输入仍然完好：请重试，或修改输入。`,
  notDownloaded: ({ detail }) => `Backstop 的一部分未能下载（${detail}）。你的输入仍然完好：请检查网络连接后重试。`,
  crashed: ({ detail }) => `后台线程崩溃：${detail || "原因不明"}`,
  garbled: "无法读取后台线程的结果",
};
