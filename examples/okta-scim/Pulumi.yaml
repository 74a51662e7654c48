name: okta-scim
description: Everything that Okta needs to provision users and roles
runtime: nodejs
plugins:
  providers:
    - name: snowplan
      path: ./node_modules/.bin
