# Sentences written for these tests, with trees in the style of GSD. All is model-labelled.

- text: 微软没有收购领英。
  zh: >-
    微软/PROPN/2/nsubj 没有/VERB/2/ROOT 收购/VERB/2/xcomp 领英/PROPN/3/obj 。/PUNCT/2/punct
  events:
    - 收购 | subject 微软 | object 领英 (negated)
  facts:
    - 微软 | 没有收购 | 领英 (negated)

- text: 微软未收购领英。
  zh: >-
    微软/PROPN/3/nsubj 未/ADV/3/advmod 收购/VERB/3/ROOT 领英/PROPN/3/obj 。/PUNCT/3/punct
  events:
    - 收购 | subject 微软 | object 领英 (negated)
  facts:
    - 微软 | 未收购 | 领英 (negated)

- text: 微軟沒有收購領英。
  zh: >-
    微軟/PROPN/3/nsubj 沒有/AUX/3/aux 收購/VERB/3/ROOT 領英/PROPN/3/obj 。/PUNCT/3/punct
  events:
    - 收购 | subject 微軟 | object 領英 (negated)
  facts:
    - 微軟 | 沒有收購 | 領英 (negated)

- text: 鲸鱼并非鱼类。
  zh: >-
    鲸鱼/NOUN/2/nsubj 并非/VERB/2/ROOT 鱼类/NOUN/2/xcomp 。/PUNCT/2/punct
  events:
    - 并非 | subject 鲸鱼 | complement 鱼类 (negated)
  facts:
    - 鲸鱼 | 并非 | 鱼类 (negated)

- text: 鲸鱼不是鱼类。
  zh: >-
    鲸鱼/NOUN/3/nsubj 不是/AUX/3/cop 鱼类/NOUN/3/ROOT 。/PUNCT/3/punct
  events:
    - 不是 | subject 鲸鱼 | complement 鱼类 (negated)
  facts:
    - 鲸鱼 | 不是 | 鱼类 (negated)

- text: 领英被微软收购了。
  zh: >-
    领英/PROPN/4/nsubj:pass 被/AUX/4/aux:pass 微软/PROPN/4/nsubj 收购/VERB/4/ROOT 了/AUX/4/aux
    。/PUNCT/4/punct
  events:
    - 收购 | object 领英 | subject 微软 (past)
  facts:
    - 微软 | 收购 | 领英

- text: 公司由张三创办。
  zh: >-
    公司/NOUN/2/nsubj 由/VERB/2/ROOT 张三/PROPN/4/nsubj 创办/VERB/2/ccomp 。/PUNCT/2/punct
  events:
    - 创办 | object 公司 | subject 张三
  facts:
    - 张三 | 创办 | 公司

- text: 他把房子卖给邻居。
  zh: >-
    他/PRON/4/nsubj 把/ADP/3/case 房子/NOUN/4/obl:patient 卖/VERB/4/ROOT 给/VERB/4/mark 邻居/NOUN/4/obj
    。/PUNCT/4/punct
  events:
    - 卖 | subject 他 | object 房子 | 给 邻居
  facts:
    - 他 | 卖 | 房子
    - 他 | 卖 | 给 | 邻居

- text: 他在北京学习法律。
  zh: >-
    他/PRON/4/nsubj 在/VERB/4/advcl 北京/PROPN/2/obj 学习/VERB/4/ROOT 法律/NOUN/4/obj 。/PUNCT/4/punct
  events:
    - 学习 | subject 他 | 在 北京 | object 法律
  facts:
    - 他 | 学习 | 法律
    - 他 | 学习 | 在 | 北京

- text: 工厂向日本出口茶叶。
  zh: >-
    工厂/NOUN/4/nsubj 向/ADP/3/case 日本/PROPN/4/obl 出口/VERB/4/ROOT 茶叶/NOUN/4/obj 。/PUNCT/4/punct
  events:
    - 出口 | subject 工厂 | 向 日本 | object 茶叶
  facts:
    - 工厂 | 出口 | 茶叶
    - 工厂 | 出口 | 向 | 日本

- text: 收购领英的公司生产软件。
  zh: >-
    收购/VERB/4/acl:relcl 领英/PROPN/1/obj 的/SCONJ/1/mark:rel 公司/NOUN/5/nsubj 生产/VERB/5/ROOT
    软件/NOUN/5/obj 。/PUNCT/5/punct
  events:
    - 收购 | object 领英 | subject 公司
    - 生产 | subject 收购领英的公司 | object 软件
  facts:
    - 公司 | 收购 | 领英
    - 公司 | 生产 | 软件

- text: 他写的书获得大奖。
  zh: >-
    他/PRON/2/nsubj 写/VERB/4/acl:relcl 的/SCONJ/2/mark:rel 书/NOUN/5/nsubj 获得/VERB/5/ROOT 大奖/NOUN/5/obj
    。/PUNCT/5/punct
  events:
    - 写 | subject 他 | object 书
    - 获得 | subject 他写的书 | object 大奖
  facts:
    - 他 | 写 | 书
    - 书 | 获得 | 大奖

- text: 收购领英的计划引起争议。
  zh: >-
    收购/VERB/4/acl:relcl 领英/PROPN/1/obj 的/SCONJ/1/mark:rel 计划/NOUN/5/nsubj 引起/VERB/5/ROOT
    争议/NOUN/5/obj 。/PUNCT/5/punct
  events:
    - 引起 | subject 收购领英的计划 | object 争议
  facts:
    - 计划 | 引起 | 争议

- text: 他打开电脑，写了报告。
  zh: >-
    他/PRON/2/nsubj 打开/VERB/5/advcl 电脑/NOUN/2/obj ，/PUNCT/2/punct 写/VERB/5/ROOT 了/AUX/5/aux
    报告/NOUN/5/obj 。/PUNCT/5/punct
  events:
    - 打开 | subject 他 | object 电脑
    - 写 | subject 他 | object 报告 (past)
  facts:
    - 他 | 打开 | 电脑
    - 他 | 写了 | 报告

- text: 微软收购了领英吗
  zh: >-
    微软/PROPN/2/nsubj 收购/VERB/2/ROOT 了/AUX/2/aux 领英/PROPN/2/obj 吗/PART/2/discourse:sp
  events:
    - 收购 | subject 微软 | object 领英 (past, questioned)
  facts:
    - 微软 | 收购了 | 领英 (questioned)

- text: 如果微软收购领英，它就拥有数据。
  zh: >-
    如果/ADP/3/case 微软/PROPN/3/nsubj 收购/VERB/8/ccomp 领英/PROPN/3/obj ，/PUNCT/3/punct 它/PRON/8/nsubj
    就/SCONJ/8/mark 拥有/VERB/8/ROOT 数据/NOUN/8/obj 。/PUNCT/8/punct
  events:
    - 收购 | subject 微软 | object 领英 (conditional)
    - 拥有 | 如果 微软收购领英 | subject 它 | object 数据 (conditional)
  facts:
    - 微软 | 收购 | 领英 (conditional)
    - 它 | 拥有 | 数据 (conditional)

- text: 张三表示他将出售公司。
  zh: >-
    张三/PROPN/2/nsubj 表示/VERB/2/ROOT 他/PRON/5/nsubj 将/ADV/5/advmod 出售/VERB/2/ccomp 公司/NOUN/5/obj
    。/PUNCT/2/punct
  events:
    - 表示 | subject 张三 | complement 他将出售公司
    - 出售 | subject 他 = 张三 | object 公司 (future, reported, by 张三)
  facts:
    - 他 | 将出售 | 公司 (reported, by 张三)

- text: 他在北京被当地警察逮捕
  zh: >-
    他/PRON/7/nsubj:pass 在/ADP/3/case 北京/PROPN/7/obl 被/AUX/7/aux:pass 当地/NOUN/6/nmod
    警察/NOUN/7/nsubj 逮捕/VERB/7/ROOT
  events:
    - 逮捕 | object 他 | 在 北京 | subject 当地警察
  facts:
    - 他 | 被逮捕 | 在 | 北京
    - 当地警察 | 逮捕 | 他

- text: 她被任命为校长
  zh: >-
    她/PRON/3/nsubj:pass 被/AUX/3/aux:pass 任命/VERB/3/ROOT 为/VERB/3/xcomp 校长/NOUN/4/obj
  events:
    - 任命为 | object 她 | complement 校长
  facts:
    - 她 | 被任命为 | 校长

- text: 在当时，他是一名医生
  zh: >-
    在/ADP/2/case 当时/NOUN/7/nmod ，/PUNCT/2/punct 他/PRON/7/nsubj 是/AUX/7/cop 一名/NUM/7/nummod
    医生/NOUN/7/ROOT
  events:
    - 是 | 在 当时 | subject 他 | complement 一名医生
  facts:
    - 他 | 是 | 一名医生
    - 他 | 是一名医生 | 在 | 当时

- text: 小镇位于北京与天津之间
  zh: >-
    小镇/NOUN/2/nsubj 位于/VERB/2/ROOT 北京/PROPN/2/obj 与/CCONJ/5/cc 天津/PROPN/3/conj 之间/NOUN/3/acl
  events:
    - 位于 | subject 小镇 | object 北京与天津之间
  facts:
    - 小镇 | 位于 | 北京与天津之间

- text: 工厂生产汽车、轮船等
  zh: >-
    工厂/NOUN/2/nsubj 生产/VERB/2/ROOT 汽车/NOUN/2/obj 、/PUNCT/5/punct 轮船/NOUN/3/conj 等/NOUN/3/acl
  events:
    - 生产 | subject 工厂 | object 汽车、轮船
  facts:
    - 工厂 | 生产 | 汽车
    - 工厂 | 生产 | 轮船

- text: 他读《战争与和平》
  zh: >-
    他/PRON/2/nsubj 读/VERB/2/ROOT 《/PUNCT/4/punct 战争/NOUN/2/obj 与/CCONJ/6/cc 和平/NOUN/4/conj
    》/PUNCT/4/punct
  events:
    - 读 | subject 他 | object 《战争与和平》
  facts:
    - 他 | 读 | 战争与和平

- text: 校长王明访问日本
  zh: >-
    校长/NOUN/3/nsubj 王明/PROPN/1/appos 访问/VERB/3/ROOT 日本/PROPN/3/obj
  events:
    - 访问 | subject 校长王明 | object 日本
  facts:
    - 校长王明 | 访问 | 日本

- text: 部分“专家”反对计划
  zh: >-
    部分/NOUN/3/nmod “/PUNCT/3/punct 专家/NOUN/5/nsubj ”/PUNCT/3/punct 反对/VERB/5/ROOT
    计划/NOUN/5/obj
  events:
    - 反对 | subject 部分“专家” | object 计划
  facts:
    - 部分“专家” | 反对 | 计划

- text: 这是因为工厂缺少原料
  zh: >-
    这/PRON/2/nsubj 是/VERB/2/ROOT 因为/ADP/2/xcomp 工厂/NOUN/5/nsubj 缺少/VERB/3/ccomp
    原料/NOUN/5/obj
  events:
    - 是 | subject 这 | 因为 工厂缺少原料
    - 缺少 | subject 工厂 | object 原料
  facts:
    - 工厂 | 缺少 | 原料

- text: 口号是“保护森林”
  zh: >-
    口号/NOUN/2/nsubj 是/VERB/2/ROOT “/PUNCT/4/punct 保护/VERB/2/xcomp 森林/NOUN/4/obj
    ”/PUNCT/4/punct
  events:
    - 是 | subject 口号 | complement “保护森林”
  facts: []

- text: 李白与杜甫合称李杜
  zh: >-
    李白/PROPN/4/nsubj 与/ADP/3/case 杜甫/PROPN/4/obl 合称/VERB/4/ROOT 李杜/PROPN/4/obj
  events:
    - 合称 | subject 李白与杜甫 | object 李杜
  facts:
    - 李白与杜甫 | 合称 | 李杜

- text: 有些鸟吃鱼
  zh: >-
    有些/VERB/1/ROOT 鸟/NOUN/3/nsubj 吃/VERB/1/ccomp 鱼/NOUN/3/obj
  events:
    - 吃 | subject 有些鸟 | object 鱼
  facts:
    - 有些鸟 | 吃 | 鱼

- text: 公司降低了价格以吸引顾客
  zh: >-
    公司/NOUN/6/nsubj 降低/VERB/6/advcl 了/AUX/2/aux 价格/NOUN/2/obj 以/SCONJ/6/mark 吸引/VERB/6/ROOT
    顾客/NOUN/6/obj
  events:
    - 降低 | subject 公司 | object 价格 | 以 吸引顾客 (past)
    - 吸引 | subject 公司 | object 顾客 (possible)
  facts:
    - 公司 | 降低了 | 价格

- text: 他们可能乘坐火车前往上海
  zh: >-
    他们/PRON/5/nsubj 可能/AUX/3/aux 乘坐/VERB/5/advcl 火车/NOUN/3/obj 前往/VERB/5/ROOT 上海/PROPN/5/obj
  events:
    - 乘坐 | subject 他们 | object 火车 (possible)
    - 前往 | subject 他们 | object 上海 (possible)
  facts:
    - 他们 | 可能乘坐 | 火车 (possible)
    - 他们 | 前往 | 上海 (possible)

- text: 方案通过了审查，获得资助
  zh: >-
    方案/NOUN/6/nsubj 通过/VERB/6/advcl 了/AUX/2/aux 审查/NOUN/2/obj ，/PUNCT/2/punct 获得/VERB/6/ROOT
    资助/NOUN/6/obj
  events:
    - 通过 | subject 方案 | object 审查 (past)
    - 获得 | subject 方案 | object 资助
  facts:
    - 方案 | 通过了 | 审查
    - 方案 | 获得 | 资助

- text: 商店出售水果，特别是苹果
  zh: >-
    商店/NOUN/2/nsubj 出售/VERB/2/ROOT 水果/NOUN/2/obj ，/PUNCT/6/punct 特别/ADV/6/advmod
    是/VERB/2/parataxis 苹果/NOUN/6/obj
  events:
    - 出售 | subject 商店 | object 水果
  facts:
    - 商店 | 出售 | 水果

- text: 她是研究火山的学者
  zh: >-
    她/PRON/6/nsubj 是/AUX/6/cop 研究/VERB/6/acl:relcl 火山/NOUN/3/obj 的/SCONJ/3/mark:rel
    学者/NOUN/6/ROOT
  events:
    - 研究 | object 火山 | subject 学者
    - 是 | subject 她 | complement 研究火山的学者
  facts:
    - 学者 | 研究 | 火山
    - 她 | 是 | 研究火山的学者

- text: 他买了便宜的房子
  zh: >-
    他/PRON/2/nsubj 买/VERB/2/ROOT 了/AUX/2/aux 便宜/ADJ/6/acl:relcl 的/SCONJ/4/mark:rel 房子/NOUN/2/obj
  events:
    - 买 | subject 他 | object 便宜的房子 (past)
  facts:
    - 他 | 买了 | 便宜的房子

- text: 公司以其对市场的了解赢得合同
  zh: >-
    公司/NOUN/8/nsubj 以/ADP/7/case 其/PRON/7/nmod 对/ADP/7/case 市场/NOUN/7/nmod 的/PART/5/case
    了解/NOUN/8/obl 赢得/VERB/8/ROOT 合同/NOUN/8/obj
  events:
    - 赢得 | subject 公司 | 以 其对市场的了解 | object 合同
  facts:
    - 公司 | 赢得 | 合同
    - 公司 | 赢得 | 以 | 其对市场的了解

- text: 村里有农民种植水稻
  zh: >-
    村里/NOUN/2/nsubj 有/VERB/2/ROOT 农民/NOUN/4/nsubj 种植/VERB/2/ccomp 水稻/NOUN/4/obj
  events:
    - 有 | subject 村里
    - 种植 | subject 农民 | object 水稻
  facts:
    - 农民 | 种植 | 水稻

- text: 因此工厂提高了价格
  zh: >-
    因/ADP/2/case 此/PRON/4/obl 工厂/NOUN/4/nsubj 提高/VERB/4/ROOT 了/AUX/4/aux 价格/NOUN/4/obj
  events:
    - 提高 | subject 工厂 | object 价格 (past)
  facts:
    - 工厂 | 提高了 | 价格

- text: 公司无力偿还债务
  zh: >-
    公司/NOUN/3/nsubj 无力/ADV/3/advmod 偿还/VERB/3/ROOT 债务/NOUN/3/obj
  events:
    - 偿还 | subject 公司 | object 债务 (negated)
  facts:
    - 公司 | 无力偿还 | 债务 (negated)

- text: 小镇发展成城市
  zh: >-
    小镇/NOUN/2/nsubj 发展/VERB/2/ROOT 成/VERB/2/xcomp 城市/NOUN/3/obj
  events:
    - 发展成 | subject 小镇 | complement 城市
  facts:
    - 小镇 | 发展成 | 城市

- text: 他找到钥匙
  zh: >-
    他/PRON/2/nsubj 找/VERB/2/ROOT 到/VERB/2/mark 钥匙/NOUN/2/obj
  events:
    - 找到 | subject 他 | object 钥匙
  facts:
    - 他 | 找到 | 钥匙

- text: 他搬到上海
  zh: >-
    他/PRON/2/nsubj 搬/VERB/2/ROOT 到/VERB/2/mark 上海/PROPN/2/obj
  events:
    - 搬 | subject 他 | 到 上海
  facts:
    - 他 | 搬 | 到 | 上海

- text: 这个是新片，导演是张三吗？
  zh: >-
    这/DET/2/det 个/NOUN/4/nsubj 是/AUX/4/cop 新片/NOUN/4/ROOT ，/PUNCT/8/punct 导演/NOUN/8/nsubj
    是/AUX/8/cop 张三/PROPN/4/parataxis 吗/PART/8/discourse ？/PUNCT/4/punct
  events:
    - 是 | subject 这个 | complement 新片
    - 是 | subject 导演 | complement 张三 (questioned)
  facts:
    - 这个 | 是 | 新片
    - 导演 | 是 | 张三 (questioned)

- text: 他在对邻国的战争中失去了儿子。
  zh: >-
    他/PRON/8/nsubj 在/ADP/6/case 对/ADP/6/case 邻国/NOUN/6/nmod 的/PART/4/case 战争/NOUN/8/obl
    中/ADP/6/case 失去/VERB/8/ROOT 了/AUX/8/aux 儿子/NOUN/8/obj 。/PUNCT/8/punct
  events:
    - 失去 | subject 他 | 在 对邻国的战争中 | object 儿子 (past)
  facts:
    - 他 | 失去了 | 儿子
    - 他 | 失去了 | 在 | 对邻国的战争中

- text: 学生不需要支付学费。
  zh: >-
    学生/NOUN/4/nsubj 不/ADV/4/advmod 需要/AUX/4/aux 支付/VERB/4/ROOT 学费/NOUN/4/obj 。/PUNCT/4/punct
  events:
    - 支付 | subject 学生 | object 学费 (possible, negated)
  facts:
    - 学生 | 不需要支付 | 学费 (possible, negated)

- text: 学生需要支付学费。
  zh: >-
    学生/NOUN/3/nsubj 需要/AUX/3/aux 支付/VERB/3/ROOT 学费/NOUN/3/obj 。/PUNCT/3/punct
  events:
    - 支付 | subject 学生 | object 学费 (commanded)
  facts:
    - 学生 | 需要支付 | 学费 (commanded)

- text: 小镇开始成为港口。
  zh: >-
    小镇/NOUN/2/nsubj 开始/VERB/2/ROOT 成/VERB/2/xcomp 为/VERB/3/mark 港口/NOUN/3/obj 。/PUNCT/2/punct
  events:
    - 开始 | subject 小镇 | complement 成为港口
    - 成为 | subject 小镇 | complement 港口
  facts: []

- text: 当水温超过沸点时，机器切断电源。
  zh: >-
    当/ADP/3/case 水温/NOUN/3/nsubj 超过/VERB/8/xcomp 沸点/NOUN/3/obj 时/ADP/3/mark ，/PUNCT/3/punct
    机器/NOUN/8/nsubj 切断/VERB/8/ROOT 电源/NOUN/8/obj 。/PUNCT/8/punct
  events:
    - 超过 | subject 水温 | object 沸点 (possible)
    - 切断 | 当 水温超过沸点时 | subject 机器 | object 电源
  facts:
    - 水温 | 超过 | 沸点 (possible)
    - 机器 | 切断 | 电源

- text: 当水温超过沸点时，机器切断了电源。
  zh: >-
    当/ADP/3/case 水温/NOUN/3/nsubj 超过/VERB/8/xcomp 沸点/NOUN/3/obj 时/ADP/3/mark ，/PUNCT/3/punct
    机器/NOUN/8/nsubj 切断/VERB/8/ROOT 了/AUX/8/aux 电源/NOUN/8/obj 。/PUNCT/8/punct
  events:
    - 超过 | subject 水温 | object 沸点
    - 切断 | 当 水温超过沸点时 | subject 机器 | object 电源 (past)
  facts:
    - 水温 | 超过 | 沸点
    - 机器 | 切断了 | 电源

- text: 她是其中之一。
  zh: >-
    她/PRON/5/nsubj 是/AUX/5/cop 其中/NOUN/5/nmod 之/PART/3/case 一/NUM/5/ROOT 。/PUNCT/5/punct
  events:
    - 是 | subject 她 | complement 其中之一
  facts:
    - 她 | 是 | 其中之一

- text: 例如，熊猫吃竹子。
  zh: >-
    例如/VERB/1/ROOT ，/PUNCT/4/punct 熊猫/NOUN/4/nsubj 吃/VERB/1/ccomp 竹子/NOUN/4/obj 。/PUNCT/1/punct
  events:
    - 吃 | subject 熊猫 | object 竹子
  facts:
    - 熊猫 | 吃 | 竹子

- text: 睡眠与记忆之间存在关联。
  zh: >-
    睡眠/NOUN/5/nsubj 与/CCONJ/3/cc 记忆/NOUN/1/conj 之间/ADP/3/case 存在/VERB/5/ROOT 关联/NOUN/5/obj
    。/PUNCT/5/punct
  events:
    - 存在 | subject 睡眠与记忆之间 | object 关联
  facts:
    - 睡眠与记忆之间 | 存在 | 关联

- text: 她的目标是赢得冠军。
  zh: >-
    她/PRON/3/det 的/PART/1/case 目标/NOUN/4/nsubj 是/VERB/4/ROOT 赢得/VERB/4/xcomp 冠军/NOUN/5/obj
    。/PUNCT/4/punct
  events:
    - 是 | subject 她的目标 | complement 赢得冠军
  facts: []

- text: 】王经理认识张三）。
  zh: >-
    】/PUNCT/2/punct 王/PROPN/3/nmod 经理/NOUN/4/nsubj 认识/VERB/4/ROOT 张/PROPN/4/obj
    三/PROPN/5/flat:name ）/PUNCT/6/punct 。/PUNCT/4/punct
  events:
    - 认识 | subject 王经理 | object 张三
  facts:
    - 王经理 | 认识 | 张三

- text: 他没去上海
  zh: >-
    他/PRON/2/nsubj 没去/VERB/2/ROOT 上海/PROPN/2/obj
  events:
    - 去 | subject 他 | object 上海 (negated)
  facts:
    - 他 | 没去 | 上海 (negated)

- text: 海关没收了货物
  zh: >-
    海关/NOUN/2/nsubj 没收/VERB/2/ROOT 了/AUX/2/aux 货物/NOUN/2/obj
  events:
    - 没收 | subject 海关 | object 货物 (past)
  facts:
    - 海关 | 没收了 | 货物

- text: 她把房子卖了
  zh: >-
    她/PRON/4/nsubj 把/ADP/3/case 房子/NOUN/4/obl:patient 卖/VERB/4/ROOT 了/PART/4/discourse
  events:
    - 卖 | subject 她 | object 房子 (past)
  facts:
    - 她 | 卖了 | 房子

- text: 总部位于加州的公司倒闭了
  zh: >-
    总部/NOUN/2/nsubj 位/VERB/6/acl:relcl 于/VERB/2/mark 加州/PROPN/2/obj 的/SCONJ/2/mark:rel
    公司/NOUN/7/nsubj 倒闭/VERB/7/ROOT 了/AUX/7/aux
  events:
    - 位 | subject 总部 | 于 加州
    - 倒闭 | subject 总部位于加州的公司 (past)
  facts:
    - 总部 | 位 | 于 | 加州

- text: 这辆车是公司的
  zh: >-
    这/DET/3/det 辆/NOUN/1/clf 车/NOUN/5/nsubj 是/AUX/5/cop 公司/NOUN/5/ROOT 的/PART/5/discourse
  events:
    - 是 | subject 这辆车 | complement 公司的
  facts:
    - 这辆车 | 是 | 公司的

- text: 法院根据合同作出判决
  zh: >-
    法院/NOUN/4/nsubj 根据/ADP/3/case 合同/NOUN/4/obl 作出/VERB/4/ROOT 判决/NOUN/4/obj
  events:
    - 作出 | subject 法院 | 根据 合同 | object 判决
  facts:
    - 法院 | 作出 | 判决
    - 法院 | 作出 | 根据 | 合同

- text: 我喝茶，你喝什么？
  zh: >-
    我/PRON/2/nsubj 喝/VERB/2/ROOT 茶/NOUN/2/obj ，/PUNCT/6/punct 你/PRON/6/nsubj 喝/VERB/2/parataxis
    什么/PRON/6/obj ？/PUNCT/2/punct
  events:
    - 喝 | subject 我 | object 茶
    - 喝 | subject 你 | object 什么 (questioned)
  facts:
    - 我 | 喝 | 茶
    - 你 | 喝 | 什么 (questioned)

- text: 他们修路，以便卡车运送货物
  zh: >-
    他们/PRON/2/nsubj 修/VERB/2/ROOT 路/NOUN/2/obj ，/PUNCT/5/punct 以便/VERB/2/parataxis
    卡车/NOUN/7/nsubj 运送/VERB/5/ccomp 货物/NOUN/7/obj
  events:
    - 修 | subject 他们 | object 路 | 以便 卡车运送货物
    - 运送 | subject 卡车 | object 货物 (possible)
  facts:
    - 他们 | 修 | 路
    - 卡车 | 运送 | 货物 (possible)

- text: 他用了“道”和“德”这两个词
  zh: >-
    他/PRON/2/nsubj 用/VERB/2/ROOT 了/AUX/2/aux “/PUNCT/5/punct 道/NOUN/2/obj ”/PUNCT/5/punct 和/CCONJ/9/cc
    “/PUNCT/9/punct 德/NOUN/5/conj ”/PUNCT/9/punct 这/DET/13/det 两/NUM/13/nummod 个/NOUN/14/nmod 词/NOUN/5/appos
  events:
    - 用 | subject 他 | object “道”和“德”这两个词 (past)
  facts:
    - 他 | 用了 | “道”和“德”这两个词

- text: 最畅销的书是小说
  zh: >-
    最/ADV/2/advmod 畅销/VERB/4/acl:relcl 的/SCONJ/2/mark:rel 书/NOUN/6/nsubj 是/AUX/6/cop 小说/NOUN/6/ROOT
  events:
    - 畅销 | subject 书
    - 是 | subject 最畅销的书 | complement 小说
  facts:
    - 最畅销的书 | 是 | 小说

- text: 好处是，机器节省了时间
  zh: >-
    好处/NOUN/2/nsubj 是/VERB/2/ROOT ，/PUNCT/5/punct 机器/NOUN/5/nsubj 节省/VERB/2/ccomp 了/AUX/5/aux 时间/NOUN/5/obj
  events:
    - 是 | subject 好处 | complement 机器节省了时间
    - 节省 | subject 机器 | object 时间 (past)
  facts:
    - 机器 | 节省了 | 时间

- text: 工厂起火，警方称，工人点燃了纸箱
  zh: >-
    工厂/NOUN/2/nsubj 起火/VERB/2/ROOT ，/PUNCT/5/punct 警方/NOUN/5/nsubj 称/VERB/2/parataxis ，/PUNCT/8/punct
    工人/NOUN/8/nsubj 点燃/VERB/2/parataxis 了/AUX/8/aux 纸箱/NOUN/8/obj
  events:
    - 起火 | subject 工厂
    - 称 | subject 警方 | complement 工人点燃了纸箱
    - 点燃 | subject 工人 | object 纸箱 (past, reported, by 警方)
  facts:
    - 工人 | 点燃了 | 纸箱 (reported, by 警方)

- text: 幸运的是，消防员扑灭了大火
  zh: >-
    幸运/ADJ/3/csubj 的/SCONJ/1/mark:rel 是/VERB/3/ROOT ，/PUNCT/6/punct 消防员/NOUN/6/nsubj 扑灭/VERB/3/ccomp
    了/AUX/6/aux 大火/NOUN/6/obj
  events:
    - 是 | subject 幸运的 | complement 消防员扑灭了大火
    - 扑灭 | subject 消防员 | object 大火 (past)
  facts:
    - 消防员 | 扑灭了 | 大火

- text: 我们不得不关闭工厂
  zh: >-
    我们/PRON/4/nsubj 不得/AUX/4/aux 不/ADV/4/advmod 关闭/VERB/4/ROOT 工厂/NOUN/4/obj
  events:
    - 关闭 | subject 我们 | object 工厂 (commanded)
  facts:
    - 我们 | 不得不关闭 | 工厂 (commanded)

- text: 他并非没去北京
  zh: >-
    他/PRON/2/nsubj 并非/VERB/2/ROOT 没去/VERB/2/xcomp 北京/PROPN/3/obj
  events:
    - 去 | subject 他 | object 北京 (possible)
  facts:
    - 他 | 并非没去 | 北京 (possible)

- text: 没有人不喜欢音乐
  zh: >-
    没有/VERB/1/ROOT 人/NOUN/4/nsubj 不/ADV/4/advmod 喜欢/VERB/1/ccomp 音乐/NOUN/4/obj
  events:
    - 喜欢 | subject 人 | object 音乐 (possible)
  facts:
    - 人 | 喜欢 | 音乐 (possible)
