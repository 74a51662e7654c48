name: pipeline
description: Files become rows, and a task graph refines them for an analyst
runtime: nodejs
plugins:
  providers:
    - name: snowplan
      path: ./node_modules/.bin
