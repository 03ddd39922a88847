version: v2
clean: true
plugins:
  - local: [node, node_modules/ts-proto/protoc-gen-ts_proto]
    out: proto/gen
    strategy: all
    opt:
      - outputServices=generic-definitions
      - outputJsonMethods=false
      - outputPartialMethods=false
      - exportCommonSymbols=false
      - enumsAsLiterals=true
      - stringEnums=true
      - removeEnumPrefix=true
      - useOptionals=messages
      - useDate=true
      - env=node
      - importSuffix=.js
      - annotateFilesWithVersion=false
