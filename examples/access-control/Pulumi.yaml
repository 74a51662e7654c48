name: access-control
description: A user whose role can read one table and not another
runtime: nodejs
plugins:
  providers:
    - name: snowplan
      path: ./node_modules/.bin
