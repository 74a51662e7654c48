name: tables
description: A database, a schema and a table
runtime: nodejs
plugins:
  providers:
    - name: snowplan
      path: ./node_modules/.bin
