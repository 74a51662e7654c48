terraform {
  required_providers {
    snowplan = {
      source = "snowplan.local/snowplan/snowplan"
    }
  }
}

# The account and the credentials come from SNOWFLAKE_* variables or from connections.toml.
provider "snowplan" {}

resource "snowplan_database" "test" {
  name = "test_db"
}

resource "snowplan_schema" "example" {
  database = snowplan_database.test.name
  name     = "example"
}

resource "snowplan_table" "tb1" {
  database = snowplan_schema.example.database
  schema   = snowplan_schema.example.name
  name     = "tb1"

  columns = {
    name = { position = 1, type = "VARCHAR(255)" }
    age  = { position = 2, type = "NUMERIC" }
  }
}

output "table_name" {
  value = snowplan_table.tb1.fully_qualified_name
}
