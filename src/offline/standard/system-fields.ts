import { aType, type Entry, structures, words } from './notation.js';

/** Those that the keyword documentation describes as usable; each has a data element SYST_name. */
const ELEMENTS = `batch binpt colno cprog cucol curow datlo datum dbcnt dynnr fdpos host index langu linno mandt msgid
  msgno msgty pfkey subrc sysid tabix tcode tfill timlo title ucomm uname uzeit zonlo`;

// REPID is no component in the dictionary, but the compiler knows SY-REPID and SYST-REPID.
const COMPONENTS = `index,pagno,tabix,tfill,tlopc,tmaxl,toccu,ttabc,tstis,ttabi,dbcnt,fdpos,colno,linct,linno,linsz:i
  pagct,macol,marow,tleng,sfoff,willi,lilli,subrc,fleng,cucol,curow,lsind,listi,stepl,tpagi,winx1,winy1,winx2,winy2:i
  winco,winro,windi,srows,scols,loopc,folen,fodec,tzone:i dayst,ftype:c1 appli:x2 fdayw:int1 ccurs,ccurt:p5
  debug,ctype,input,langu:c1 modno:i batch,binpt,calld:c1 dynnr,dyngr:c4 newpa,pri40,rstrt,wtitl:c1 cpage:i dbnam:c20
  mandt,prefx,fmkey:c3 pexpi,prini:n1 primm,prrel:c1 playo:c5 prbig,playp,prnew,prlog:c1 pdest:c4 plist:c12 pauth:n2
  prdsn:c6 pnwpa:c1 callr:c8 repi2:c40 rtitl:c70 prrec:c12 prtxt:c68 prabt:c12 lpass:c4 nrpag:c1 paart:c16 prcop:n3
  batzs,bspld:c1 brep4:c4 batzo,batzd,batzw,batzm:c1 ctabl:c4 dbsys:c10 dcsys,macdb:c4 sysid:c8 opsys:c10 pfkey:c20
  saprl:c4 tcode:c20 ucomm:c70 cfwae,chwae:c5 spono,sponr:n10 waers:c5 cdate,datum:d slset:c14 subty:x1 subcs,group:c1
  ffile:c8 uzeit:t dsnam,tabid,tfdsn:c8 uname:c12 lstat:c16 abcde:c26 marky:c1 sfnam,tname:c30 msgli:c60 title:c70
  entry:c72 lisel,uline:c255 xcode:c70 cprog,xprog:c40 xform:c30 ldbpg:c40
  tvar0,tvar1,tvar2,tvar3,tvar4,tvar5,tvar6,tvar7,tvar8,tvar9,msgid:c20 msgty:c1 msgno:n3 msgv1,msgv2,msgv3,msgv4:c50
  oncom,vline:c1 winsl:c79 staco,staro:i datar:c1 host:c32 locdb,locop:c1 datlo:d timlo:t zonlo:c6 repid:c40`;

export const SYSTEM_FIELDS: Entry[] = [
  ...structures('type', 'complete', { syst: COMPONENTS }),
  ...words(ELEMENTS).map((name) => aType(`syst_${name}`, `syst-${name}`)),
  aType('syst_msgv', 'c50'),
];
