export PATH := $(CURDIR)/.tools/bin:$(CURDIR)/node_modules/.bin:$(PATH)
export SNOWFLAKE_DISABLE_PLATFORM_DETECTION := true
export PULUMI_SKIP_UPDATE_CHECK := true
export CHECKPOINT_DISABLE := 1

INSTALLED := node_modules/.package-lock.json

.PHONY: build tools test lint format clean

build: $(INSTALLED)
	npx tsc

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts

tools: $(INSTALLED)
	tools/install-pulumi.sh

test: build tools
	npx jest

lint: build
	npx eslint .
	npx prettier --check .

format: $(INSTALLED)
	npx prettier --write --log-level warn .

clean:
	rm -rf dist .tools
