- id: abap-check
  name: abap-check
  description: Checks that the staged ABAP objects compile
  entry: abap-check check
  language: node
  require_serial: true
  # The source files of the types that can be checked, and the dictionary's XML.
  files: '(?i)(\.(clas|intf|prog|fugr)\.(.+\.)?abap|\.(tabl|ttyp|dtel|doma)\.xml|(^|/)[^./]+\.abap|\.(aclass|aint|asprog|asinc|asfunc|asddls|asddlxs|asdcls|asbdef|srvdsrv|acds|abdl))$'
