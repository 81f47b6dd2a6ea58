# The classes of Chinese words that the fact rules ask about, as in English, in simplified script.

or: 或 或者 或是 还是
but: 而是
instead: 而非
agent: 被 由 为
purpose: 为了 以便 以免 为 以
whether: 是否
according: 据 根据
# After the subject, this names no source.
on_the_basis: 根据
conceding: 即使 即便 就算 哪怕
question_words: >-
  谁 什么 哪 哪里 哪儿 哪个 哪些 哪位 哪种 哪年 哪天 几时 几点 多少 多久 何时 何处 为何 为什么 如何 怎么 怎样 怎么样
question_marks: "? ？ 吗 是否 能否 有没有 会不会 是不是 难道 何必 怎能 怎会"

negators: >-
  不 不再 不是 不会 不能 不可 不可能 不得 不应 不该 不要 不想 不愿 不肯 不曾 不必 不用 不需 不够 不太 不大 不易 没 没有 没能 没法
  未 未能 未曾 未有 尚未 从未 并未 从不 从没 并不 并非 并不是 并没 并没有 绝不 决不 绝非 毫不 永不 非 无 无法 无力 无需 无须
  毫无 并无 暂无 尚无 再无 均无 绝无 别 勿 难以 也不是 都不是 不了 没人 无人
cancelling: 不 没 未 无
anybody: 人 谁 一个 一 个
not: 不 并非 不是
limiters: 仅 但 只 光 单 止
near_misses: 差点 差点儿 险些
rarity: 很少 极少 甚少 鲜少 几乎
exceptions: 除 除了

future: 将 将会 即将 将要 会 就要 快要
past: 了 过 曾 曾经 已 已经
can: 能 可 可以 能够
modals_of_possibility: 可能 能 可 可以 能够 想 要 欲 愿 愿意 肯 不想 不愿 未必 不一定 有望
modals_of_duty: 必须 应 应该 应当 得 不得 不应 不该 不要 该
modals_of_need: 须 需 需要 不必 不用 不需 无需 无须
adverbs_of_possibility: 也许 或许 大概 可能 似乎 好像 恐怕 未必 疑似 或 一定 但愿
adverbs_of_hearsay: 据说 据称 据悉 相传 据传 传说 听说
conditions: 如果 若 如 假如 假设 假使 要是 倘若 若是 若果 如若 一旦 只要 只有 除非 万一 的话 即使 即便 就算 哪怕 无论 不论 不管
factual_marks: 因为 因 由于 虽然 虽 尽管 后 之后 以后 时 当 每当 时候 以来 自从 既然
temporal_marks: 时 时候 后 之后 以后
open_marks: 前 之前 以前
# With no sign of the past, a clause after one of these may be any such occasion.
whenever: 当 每当
opinions: 看来

speech: >-
  说 称 表示 指出 认为 宣布 声称 宣称 报道 报导 透露 强调 相信 告诉 写道 承认 证实 估计 预计 预测 预言 发现 显示 表明 指 指称
  指控 主张 觉得 提到 提出 解释 补充 警告 记载 证明 推测 推断 回答 回应 批评 坚称 传 道 暗示 说明 声明
# What follows 是 after one of these is the writer's own claim.
stating: >-
  这 那 优点 缺点 特点 好处 坏处 优势 原因 结果 区别 事实 幸运 庆幸 可喜 不幸 遗憾 可惜 糟糕 有趣 奇怪 巧合 意外 难得 不同 值得
inquiry: 问 询问 质问 请问
denial: 否认 否定 驳斥 假装 谎称 误以为 误认为
doubt: 希望 怀疑 担心 以为 猜 猜测 期望 期待 盼望 害怕 怕 想 想象 梦想 假设 假定 但愿
demand: 要求 命令 下令 请 请求 建议 呼吁 敦促 劝 叫 吩咐 邀请 鼓励 规定 督促
prevention: 阻止 防止 避免 禁止 制止
forbidding: 阻止 防止 避免 禁止 制止
failure: 拒绝 放弃 忘记 忘 停止
permitting: 让 允许 准 准许
fulfilment: >-
  开始 继续 使 使得 令 让 导致 造成 迫使 促使 吸引 委派 派 派遣 任命 推举 拥立 立 改立 封 册封 选 推选 招聘 聘请 雇用 帮助
  协助 负责 成功 完成 看到 看见

respectively: 分别
together: 一起 共同 一同 共 联合 互相 相互 彼此 合共
reciprocal: 结婚 离婚 合并 合作 相似 相同 不同 相遇 见面 相连 相邻 相撞 交战 分手 结盟
joint: 组成 构成 合称 并称 统称 共有
combining: 合并 结合 连接 比较 混合
relations: 朋友 夫妻 夫妇 兄弟 姐妹 同学 邻居 对手 伙伴

masculine_pronouns: 他
feminine_pronouns: 她
plural_pronouns: 他们 她们
reflexives: 自己

times: 今天 昨天 明天 今年 去年 明年 现在 目前 当时 后来 最近 年 月 日 世纪 年代
settings: >-
  时候 时间 时期 期间 时 日子 原因 理由 方式 方法 办法 手段 地方 地点 过程 情况 情形 消息 事实 可能 机会 能力 计划 问题 结果
  目的 程度 速度 条件 权利 权力 决定 想法 说法 现象 行为 声音 故事 事件 同时 前提 基础 状态 需要 责任 风险 比例 数量 经验
  功能 作用 习惯 记录 纪录 历史 性 量 率 期 法 权 传言 谣言 企图 意图 勇气

implied_be: 是
implied_you: 你
implied_passive: 被

# For `trees.py` and `phrases.py`.
seemingly_negative: 没收 没落 没入 不乏 不惜 不停 不断 不错 不料 不禁 不免 不妨 不愧 不失 不失为 不满 不幸 不朽 不安 不已 不同 不和 不啻 未免
operators: 是 就是 也是 都是 不是 并非 并不是 非 没有 没 未 未能 无法 不能 不会 不再 难以 是否 可能 无需 不得 不可
copulas: 是 就是 也是 都是 不是 并非 并不是 非
plain_copulas: 是 就是 也是 都是
coverbs: 在 于 向 从 自 对 与 和 跟 同 以 用 随 随着 按 按照 依 依照 根据 通过 经 经过 往 朝 沿 给 替 比 至 到
object_markers: 把 将
suffixed_prepositions: 于 在 到 至 给 自 向 往
so_that: 以便 以免
locating: 于 自
# A preposition only where something moves. Elsewhere it says that the verb succeeds.
results: 到
becoming: 为 成 作 做
motion: 来 回 去 搬 迁 迁移 移 走 飞 跑 逃 送 运 带 传 升 降 增加 减少 上升 下降 延伸 扩展 持续 转移
# As in 因此 and 换句话说.
connectives: 此 此外 其中 说 来说 而言 看 来看 讲 来讲
some: 有些 有的
# The clause after one of these is no report.
existential: 有 还有 也有 只有 设有 以 随 随着 好 你好 您好
including: 包括 包含
# What follows 是 after one of these is not something that it does.
aims: 目的 目标 任务 作用 功能 用途 职责 工作 方法 办法 做法 计划 愿望 梦想 理想 宗旨 使命
exemplifying: 如 例如 比如 譬如 诸如 特别 尤其
possessive: 的 之
between_them: 之间 间
with: 与 和 同 跟 及
and_so_on: 等 等等
quotes: “ ” 「 」 《 》
