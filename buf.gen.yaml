# "npx buf generate" rewrites src/protocol/generated from proto/.
version: v2
clean: true
plugins:
  - local: protoc-gen-es
    out: src/protocol/generated
    opt: [target=ts, import_extension=ts, erasable_syntax=true]
