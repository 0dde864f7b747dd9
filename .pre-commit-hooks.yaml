- id: abap-check
  name: abap-check
  description: Checks that the staged ABAP objects compile
  entry: abap-check check
  language: node
  require_serial: true
  # Sources, unless they are of a type that cannot be checked; then abapGit's XML and JSON. UI5 has .view.xml files too.
  files: >-
    (?ix)(^|/)(
    (?![^./]+\.(enhs|type|fug[sx]|ldba|wdy[na]|w3mi|smim|dr(?!ty)[a-z]{2}|dt[a-z]{2}|dsfi|desd)\.)[^/]+\.(
    abap|abp|aclass|acinc|aint|asprog|asinc|asfugr|asfunc|asddls|asddlxs|asdcls|asbdef|abdl|assrvds|srvdsrv
    |astabl|astabldt|astablds|acds|ddl|ddic)
    |[^./]+\.(bdef|clas|dcls|ddls|ddlx|devc|doma|drty|dsfd|dtel|enho|enqu|fugr|intf|msag|prog|shlp|srvb|srvd|tabl|ttyp|xslt)\.([^/]+\.)?(xml|json)
    |[zy\#%(][^./]*\.view\.xml
    )$
