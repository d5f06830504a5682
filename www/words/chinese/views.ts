// The views, their forms and their charts.

import type { views as english } from "../english/views";

export const views: typeof english = {
  inputs: "输入",
  slider: ({ label }) => `${label}滑块`,
  explain: ({ label }) => `${label}的说明`,
  typically: ({ typical }) => `常见取值：${typical}。`,
  classesOfDebt: "清偿顺序、挤兑与处置成本",
  usualClasses: "各类债务同等受偿且全部受保；无挤兑，无处置成本。",
  conventions: "计算约定",
  usualConventions: "每年 252 个交易日，不派发股利。",
  labelled: ({ label, value }) => `${label}：${value}`,
  list: ({ items }) => items.join("；"),
  treatment: "数据处理",
  debtClasses: { senior: "优先债务", deposits: "存款", subordinated: "次级债务" },
  debtShare: ({ name, percent }) => `${name} ${percent}%`,

  secondOpinion: "参考结果",
  noReliableFigure: "（没有可靠的结果）",
  compare: "对比",
  download: "下载",
  beforeBaseline: "基准：",
  doubtfulInBrief: "存疑",
  premium: "存款保险费率",
  defaultProbability: "违约概率",
  beforeExact: "计算值为 ",
  exactly: ({ value }) => `计算值为 ${value}`,
  showWorking: "显示计算过程",
  bp: "基点",
  bpInFull: "1 个基点等于 0.01%",
  whatFiguresMean: "这些数字是什么意思？",
  sharedHeadings: ({ headings }) => headings.join("；"),
  warning: "警告",
  note: "提示",
  noData:
    "没有数据。请提供股价或市值文件，或选择一个模拟示例。如果你是通过链接打开的，该链接只含设置：请向对方索取文件，或索取含数据的链接。",
  goToField: "前往该输入项",
  earlierMethod: "这项工作沿用保存时的较早方法。",
  printedLikelihood: "这项工作原先采用原文形式的似然函数，因此现以论文的估计方法打开，这是较早的方法。",
  useCurrentMethod: "改用现行方法",
  removeNoise: "估计并去除噪声",
  chooseDate: "另选日期",

  topics: {
    banks: "各家银行的费率是多少？",
    trust: "这个结果有多可靠？",
    change: "费率为什么变了？",
    forecasts: "哪个模型预测得更好？",
    shock: "如果股价下跌或波动率上升，会怎样？",
    capital: "需要多少资本？",
    bill: "谁在付费，谁得到补贴？",
    inputs: "费率如何随输入变化？",
    losses: "银行倒闭时，谁承担损失？",
    time: "其他指标随时间如何变化？",
    others: "其他方法怎么说？",
    patterns: "银行规模有影响吗？",
    coverage: "区间能覆盖真值吗？",
    figures: "背后有哪些数字？",
  },
  testingForecasts: "正在检验预测效果",
  chartOf: "图表内容",
  charts: { premium: "费率", default: "违约概率", distance: "违约距离" },
  readDay: "查看某一天",
  period: "时期",
  topicsOf: {
    fit: { inputs: "监管宽容的代价有多大？" },
    simulate: { others: "各估计方法的偏差有多大？", figures: "误差如何分布？" },
    sector: { banks: "哪些银行最重要？", others: "其他指标怎么说？" },
    fund: { banks: "损失主要来自哪些银行？", inputs: "情况最坏会怎样？" },
  },

  allTables: "全部表格（工作簿）",
  workbookNotSaved: "未能生成工作簿。请检查网络连接后重试，或把各表分别保存为 CSV。",
  key: "释义",
  show: "显示",
  hide: "隐藏",
  previous: "上一页",
  next: "下一页",
  rows: ({ first, last, total }) => `第 ${first} 至 ${last} 行，共 ${total.toLocaleString("zh")} 行`,

  table: "数据表",
  forJournal: "期刊用图：灰度、单栏",
  itsCaption: "图注（文本）",
  chart: ({ title }) => `图：${title}。可用方向键读取数值。`,
  basisPoints: ({ amount }) => `${amount} 个基点`,
  range: ({ low, high }) => `${low} 至 ${high}`,

  merton: "Merton（Black-Scholes）",
  assumptions: "假设",
  inGreek: "改用 ω、α、β、γ 输入",
  inPlainTerms: "改用波动率、持续性和非对称性输入",
  steps: {
    fromEquity: {
      title: "从股权价值出发",
      point:
        "银行的资产价值无法直接观测，但股票有市价。这里先沿用刚才那家银行，只是改由股权价值及其波动率给出，再联立两个方程反解资产。",
    },
    varying: {
      title: "引入时变波动率",
      point: "在 GARCH 模型中，资产下跌会推高波动率，之后才缓慢回落。长期波动率与刚才相同，请比较两个模型的费率。",
    },
    ownData: {
      title: "使用自己的数据",
      point:
        "请提供某家银行一年的每日股价或市值（CSV 文件或工作簿）。负债总额和股数可以直接输入，也可以放在另一个文件里。在此之前，本页显示的是一家模拟银行。",
    },
    chooseFiles: "选择你的文件",
    firms: "为一张企业表定价",
    textbook: "试做教科书习题",
  },
  sweep: "参数扫描",
  startsFromExample: "页面初始显示的是一家示例银行。",
  giveOwnFiles: "提供真实银行的文件",
  giveTable: "请提供一张每家企业占一行的表格，Backstop 会逐行求解两个方程。",
  firmsIntro: "表格的列为 firm、equity、equity_volatility、debt 和 rate。",
  chooseTable: "选择表格",
  oneBank: "返回单家银行",
  eachFirm: "各企业的结果是多少？",
  pin: "固定为基准",
  unpin: "取消基准",

  theBank: "银行",
  method: "方法",
  fromYourFiles: "负债、股数和利率取自数据（如有）。",
  usualMethod: "GARCH，同时列出 Black-Scholes 的结果。",
  withHindsight: "查看事后估计的路径",
  asKnown: "改看按当日已知信息的路径",
  workingOutHistory: "正在计算历史路径",
  historyStage: ({ stage }) => `历史路径（按月）：${stage}`,
  historyCutShort: "历史路径的计算已取消，结果仍然有效。",
  everyDay: "逐日历史（CSV）",
  pickDate: "选择一天，查看此后费率变化的原因",
  fittingEarlierDay: "正在拟合较早的那一天",
  methodDetails: "方法细节",
  explore: "在“定价”中继续探索",
  doubtfulFit: "这些参数来自存疑的拟合，据此算出的费率同样不可靠。",

  tasks: {
    panel: { label: "面板", purpose: "按银行和年份列出费率。" },
    sector: { label: "行业", purpose: "分别为单家银行和整个行业定价，衡量每家银行对系统性风险的贡献。" },
    fund: {
      label: "基金",
      purpose:
        "按勾选的第一个模型，计算足以应对银行集中倒闭年份的基金规模。未上市的银行可用一张表给出：银行、受保存款、违约概率和违约损失率。",
    },
  },
  theFund: "基金",
  theFits: "拟合",
  theSector: "行业",
  otherMeasures: "指数与均值",
  banksAndDates: "银行与日期",
  simulation: "模拟",
  chooseCell: "点击单元格可打开对应的拟合。",
  longForm: "长表（用于回归）",
  dictionary: "长表的数据字典",
  everyRow: "全部行（CSV）",

  labIntro: "模拟银行的真值已知，因此可以检验估计方法有多可靠。从以下预设开始：",
  theStudy: "实验设计",
  theTrueBank: "银行的真实参数",

  gallery: "每个示例说明一个道理。",
  published: "已发表的数字与我们的结果",
  replicationsTitle: "复现结果",
  replicationColumns: { figure: "指标", printed: "原文", ours: "Backstop", gap: "差异" },
  replications: {
    ccb: "Yuan 等：建设银行 2008 年费率（基点）",
    ccbSenior: "同上，优先债务占 10%",
    ccbBoth: "同上，优先债务和次级债务各占 5%",
    ccbDefault: "同一家银行的违约概率（%）",
    pingAn: "Yuan 等：平安银行 2008 年费率（基点）",
    pingAnSenior: "同上，优先债务占 20%",
    citicorp1981: "Duan 和 Simonato：花旗公司 1981 年费率（基点）",
    citicorp1989: "Duan 和 Simonato：花旗公司 1989 年费率（基点）",
    fOptions: "R 的 fOptions 包：Heston-Nandi 看跌期权",
    matlab: "MATLAB 的 mertonmodel 函数：资产波动率（%）",
  },
  replicationsNote:
    "以上结果是刚才在你的浏览器中算出的。Yuan、Liu 和 Liu 给出的 β 只有两位数字，也没有给出利率，因此这两个输入由每家银行的 21 个费率拟合得到；" +
    "违约概率没有参与拟合。Duan 和 Simonato 考虑了股利，但文中未列出。Liu、Li 和 Yuan 的 GARCH 费率需要他们的数据，无法逐位复现。",
  examples: {
    put: {
      title: "Merton 的看跌期权",
      point:
        "存款保险是以银行资产为标的的看跌期权。它的价格取决于两点：银行的资本有多薄，资产的波动有多大。拖动任一滑块试试。",
    },
    textbook: {
      title: "教科书习题",
      point:
        "习题的初始条件是：股权价值为 3，其波动率为 80%；一年后到期的负债为 10，利率为 5%。联立两个方程，即可反解出无法观测的资产价值及其波动率。点击“显示计算过程”可查看每一步。",
    },
    forbearance: {
      title: "监管宽容的代价",
      point:
        "若资产价值不变，宽容的监管似乎能省钱。但股价已经包含了这份宽容的价值，所以同样的股价背后是一家更脆弱的银行。",
    },
    seniority: {
      title: "清偿顺序为何重要",
      point: "次级债务先于存款承担损失。把十分之一的负债从存款之后移到存款之前受偿，费率会成倍上升。",
    },
    crisis: {
      title: "危机期与平稳期",
      point: "这家模拟银行正处于危机之中。选择“模拟平稳期”，同样的冲击缩小到三分之一，而费率的降幅远不止三分之二。",
    },
    tails: {
      title: "厚尾",
      point: "对稳健的银行而言，只有分布的尾部才重要。方差相同时，GARCH 给出的尾部比 Black-Scholes 厚许多倍。",
    },
    rates: {
      title: "利率风险",
      point:
        "借短贷长的银行即使没有坏账也可能倒闭。把利率弹性移向零，费率会一路下降，直到资产和负债在期限内对利率的反应相同为止。",
    },
    sector: {
      title: "整个行业",
      point:
        "为所有银行整体投保远比逐家投保便宜，但危机使各家银行同涨同跌时，费率会猛增。一家银行的系统性费率就是它带来的增量。",
    },
    fund: {
      title: "基金需要多大",
      point:
        "保费足以应付平常年份，基金却必须撑过糟糕的年份。把相关系数设为零：预期损失不变，所需基金却会减少，因为银行不再同时倒闭。",
    },
    coverage: {
      title: "区间何时失灵",
      point: "这些银行与真实银行一样具有厚尾，拟合时却按正态处理。把“尾部”设为“厚尾”，区间的覆盖率就会恢复。",
    },
    trust: {
      title: "拟合有多可靠",
      point: "模拟银行的真实费率是已知的。拟合一百家，看看一年的数据会带来多大的误差。",
    },
  },
};
