# The feature templates of the linear architectures, by the decision that they inform.
# docs/classic.md gives the notation. A pipeline saves its own copy of them.

guess:
  - word.{form,shape,prefix1,prefix2,prefix3,suffix1,suffix2,suffix3,suffix4,stem}
  - word[{-2,-1,+1,+2}].form
  - word[{-1,+1}].{suffix3,shape}
  - word.form word[{-1,+1}].form
  - word.shape word[-1].shape

pos:
  - word.{form,shape,prefix1,prefix2,prefix3,suffix1,suffix2,suffix3,suffix4,stem}
  - word[{-1,+1}].{form,pos}
  - word.{form,suffix2} word[{-1,+1}].pos
  - word.form word[{-1,+1}].form
  - word[-2].pos word[-1].pos
  - word[+1].pos word[+2].pos
  - word[-1].pos word[+1].pos
  - word.form word[-1].pos word[+1].pos
  - word.form word[+1].pos word[+2].pos
  - word.form word[-1].pos word[-2].pos
  - word.shape word[-1].shape word[+1].shape

morph:
  - word.pos word.{form,shape,suffix1,suffix2,suffix3,suffix4,prefix3}
  - word.pos word[{-2,-1,+1}].form
  - word.pos word.suffix2 word[{-1,+1}].pos
  - word.pos word.suffix1 word[-1].pos word[-2].pos
  - word.pos word[-3].form

start:
  - word[{-2,-1,+0,+1}].form
  - word[-1].{form,shape,pos} word.{shape,pos}
  - word[-1].{form,pos} word.form
  - word[-2].{shape,pos} word[-1].form word.shape
  - word[-1].pos word.shape word.pos word[+1].pos
  - word[-1].shape word.shape word[+1].shape

moves:
  - "{s0,s1,b0,b1}.{form,tag}"
  - "{s0,s1,b0}.stem"
  - "{s2,b2,b3}.tag"
  - "{s2,b2}.form"
  - s0.{form,tag} {s1,b0}.{form,tag}
  - s0.pos {s1,b0}.{form,pos}
  - s0.form {s1,b0}.pos
  - b0.{form,pos} b1.{form,pos}
  - s0.pos b0.pos {s1,b1}.{pos,form}
  - s0.form b0.pos {s1,b1}.pos
  - s0.pos s1.pos b0.form
  - s0.tag s1.tag b0.tag
  - s0.pos s1.pos s2.pos
  - s0.pos s1.pos s2.pos b0.pos
  - s0.pos s1.pos b0.pos b1.pos
  - s0.pos b0.pos b1.pos b2.pos
  - b0.pos b1.pos b2.pos b3.pos
  - s0.pos b0.pos {s0l,s0r,b0l}.{pos,form}
  - s0.pos s1.pos {s0l,s0r,s1l,s1r}.{pos,form}
  - s0l.form {s0,s1}.form
  - s0l.form s1.pos s1l.form s0.pos
  - s0l.form s0.pos b0l.form b0.pos
  - s0.pos s0l.{pos,form} s0l2.pos
  - s0.pos s1.pos s0l2.form
  - s0.pos s0r.pos s0r2.pos
  - s1.pos s1r.pos s1r2.pos
  - b0.pos b0l.pos b0l2.pos
  - s0.pos s1.pos s0[{-1,+1}].pos s1[+1].pos
  - s0.pos b0.pos s0[+1].pos b0[-1].pos
  - s0.pos s1.pos distance(s1,s0)
  - s0.pos b0.pos distance(s0,b0)
  - "{s0,s1}.form distance(s1,s0)"
  - "{s0,b0}.form distance(s0,b0)"
  - s0.{form,tag} {s0_lefts,s0_rights}
  - s1.{form,tag} s1_rights
  - b0.{form,tag} b0_lefts
  - s0.pos b0.pos s0_attached
  # With a parser to stack on.
  - guided(s0,s1) guided(s0,b0) s0.{pos,guide_label}
  - guided(s0,s1) guided(s0,b0) s0.guide_side b0.guide_side
  - guided(s0,s1) s0.pos s1.pos
  - guided(s0,b0) s0.pos b0.pos
  - s0.guide_side s0_awaits guided(s0,s1) guided(s0,b0)
  - s0.guide_label {s1,b0}.guide_label
  # With word pairs that were counted in parsed text.
  - count(s0,s1) distance(s0,s1)
  - count(s0,b0) distance(s0,b0)
  - count(s0,b0[{-1,+1}]) distance(s0,b0)
  - count(s0,b0,{1,2,3}) distance(s0,b0)
  - count(s0,s1,{1,2,3}) distance(s0,s1)

arcs:
  - "{head,dep}.{form,tag} distance(head,dep)"
  - "{head,dep}.form direction(head,dep)"
  - head.{form,tag,pos} dep.{form,tag,pos} direction(head,dep)
  - head.{form,tag,pos} dep.{tag,pos} distance(head,dep)
  - head.{tag,pos} dep.form distance(head,dep)
  - head.{stem,suffix3} dep.pos direction(head,dep)
  - head.pos dep.{stem,suffix3} direction(head,dep)
  - head.shape dep.shape distance(head,dep)
  - head.pos dep.pos head[{-1,+1}].pos dep[{-1,+1}].pos {direction,distance}(head,dep)
  - head.pos dep.pos {head,dep}[{-1,+1}].{pos,form} direction(head,dep)
  - head.tag dep.tag {head,dep}[{-1,+1}].pos direction(head,dep)
  - head.pos dep.pos {head,dep}[{-1,+1}].pos distance(head,dep)
  - head.pos dep.pos head[-1].pos head[-2].pos direction(head,dep)
  - head.pos dep.pos dep[-1].pos dep[-2].pos direction(head,dep)
  - head.pos dep.pos dep[+1].pos dep[+2].pos direction(head,dep)
  - head.form dep.pos dep[{-2,-1}].form direction(head,dep)
  - head.pos dep.form dep[{-1,+1}].pos direction(head,dep)
  - head.pos between(head,dep) dep.{pos,tag} direction(head,dep)
  # With a parser to stack on.
  - guided(head,dep) dep.{pos,guide_label}
  - guided(head,dep) head.pos dep.pos
  - guided(head,dep) distance(head,dep)
  - dep.guide_label head.{pos,guide_label} direction(head,dep)

siblings:
  - head.{pos,tag} sibling.pos dep.pos direction(head,dep)
  - head.pos sibling.tag dep.tag direction(head,dep)
  - sibling.{form,tag} dep.{form,tag} direction(head,dep)
  - head.form sibling.pos dep.pos direction(head,dep)
  - head.pos sibling.form dep.pos direction(head,dep)
  - head.pos sibling.pos dep.form direction(head,dep)
  - sibling.pos dep.pos distance(sibling,dep)

grandparents:
  - grandparent.pos head.pos dep.{pos,form} direction(head,dep) direction(grandparent,head)
  - grandparent.form head.pos dep.pos direction(head,dep) direction(grandparent,head)
  - grandparent.pos head.form dep.pos direction(head,dep) direction(grandparent,head)
  - grandparent.tag head.tag dep.tag direction(head,dep) direction(grandparent,head)
  - grandparent.{form,tag} dep.{form,tag} direction(head,dep) direction(grandparent,head)
  - head.pos dep.form distance(grandparent,head) direction(head,dep)

labels:
  - dep.{form,tag,suffix3,shape} direction(head,dep)
  - head.{form,tag} dep.pos direction(head,dep)
  - head.{pos,form} dep.form
  - head.tag dep.tag direction(head,dep)
  - head.pos dep.pos distance(head,dep)
  - head.pos dep.pos {dep[-1],dep[+1],head[-1],head[+1]}.pos direction(head,dep)
  - dep.pos {dep[-1],dep[+1]}.form direction(head,dep)
  - head.pos dep.pos {left1,left2,right1}.{form,tag} direction(head,dep)
  - head.form dep.pos left1.form
  - head.pos dep.pos left1.pos left2.pos right1.pos
  - head.pos dep.pos {inner,outer}.{form,tag} direction(head,dep)
  - head.pos dep.pos {grandparent,head_left}.pos direction(head,dep)
  - head.tag dep.pos head_left.form direction(head,dep)
  - head.tag dep.pos head_near.form direction(head,dep)
  - head.shape dep.shape direction(head,dep)
  # With a parser to stack on.
  - dep.guide_label guided(head,dep)
  - dep.guide_label head.pos dep.pos
