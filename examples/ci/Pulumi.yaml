name: ci
description: A small stack for the workflows to preview
runtime: yaml
plugins:
  providers:
    - name: snowplan
      path: ./node_modules/.bin
resources:
  database:
    type: snowplan:index:Database
    properties:
      name: SHOP
  orders:
    type: snowplan:index:Table
    properties:
      database: ${database.name}
      schema: PUBLIC
      name: ORDERS
      columns:
        - { name: ID, type: NUMBER }
        - { name: NOTE, type: VARCHAR }
