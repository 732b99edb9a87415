# SPDX-License-Identifier: GPL-2.0-only

BUILD	?= build
KDIR	?= /lib/modules/$(shell uname -r)/build
PREFIX	?= /usr/local
SPHINX	?= sphinx-build

DRIVER	:= drivers/auxdisplay/auxlcd

ifneq ($(words $(abspath $(BUILD))),1)
$(error BUILD must be one path with no space in it, not "$(abspath $(BUILD))")
endif
override BUILD := $(abspath $(BUILD))
export BUILD DESTDIR PREFIX

# make expands what it exports, so the demo gets an unexpanded copy of TEXT.
ifneq ($(origin TEXT),undefined)
export DEMO_TEXT := $(value TEXT)
unexport TEXT
endif

MAKEFLAGS += --no-print-directory

.PHONY: all modules lcdctl overlays docs install uninstall deb demo check test lint bench fuzz
.PHONY: lcd-bridge setup clean help

all: modules lcdctl lcd-bridge overlays

modules:
	@packaging/require.sh headers='$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)/$(DRIVER)' CONFIG_AUXLCD=m modules

lcdctl:
	@packaging/require.sh lcdctl
	$(MAKE) -C tools/lcdctl O=$(BUILD)/lcdctl

lcd-bridge:
	@packaging/require.sh compiler
	$(MAKE) -C tools/lcd-bridge O=$(BUILD)/lcd-bridge

overlays:
	@packaging/require.sh overlays
	$(MAKE) -C dts O=$(BUILD)/overlays

docs:
	@command -v $(firstword $(SPHINX)) >/dev/null || \
		{ echo 'error: make docs needs Sphinx: sudo apt install python3-sphinx' >&2; exit 1; }
	$(SPHINX) -q -b html -d $(BUILD)/doctrees Documentation/auxlcd $(BUILD)/docs
	@echo 'The manual is $(BUILD)/docs/index.html'

# Silent unless it fails. build/ goes to the checkout's owner, who could not
# clean up after sudo otherwise.
define build_to_install
	@echo 'Building the tools and the overlays.'
	+@$(MAKE) -s lcdctl lcd-bridge overlays
	@[ -z "$$SUDO_UID" ] || [ ! -d build ] || chown -hR --reference=. build
endef

# All that is missing is named at once, before anything is built.
install:
	@packaging/require.sh lcdctl overlays $(if $(DESTDIR),,root dkms)
	$(build_to_install)
	@packaging/install.sh install

setup:
	$(if $(DESTDIR),$(error make setup is for this machine; with a DESTDIR, use make install))
	@packaging/require.sh --offer root lcdctl overlays dkms
	$(build_to_install)
	@packaging/install.sh setup

uninstall:
	@$(if $(DESTDIR),,packaging/require.sh root)
	@packaging/install.sh uninstall

deb:
	@packaging/require.sh lcdctl overlays deb
	@$(MAKE) lcdctl lcd-bridge overlays
	@packaging/deb.sh

demo:
	@tests/demo/run.sh

check:
	@tests/check.sh

test:
	@tests/run.sh

lint:
	@tests/lint.sh

bench:
	@tests/bench/run.sh

fuzz:
	@tests/fuzz/run.sh

# A BUILD of the user's choosing may hold other things, so it is not removed whole.
clean:
	rm -rf build $(addprefix $(BUILD)/,lcdctl overlays docs doctrees deb auxlcd_*.deb)
	rm -rf $(addprefix $(BUILD)/,modules guests programs check lcd-bridge)
	cd $(DRIVER) && rm -f *.ko *.mod *.mod.c Module.symvers modules.order
	find $(DRIVER) \( -name '*.o' -o -name '.*.cmd' -o -name '.*.d' \) -delete

help:
	@echo 'Building (output goes under BUILD, default build/):'
	@echo '  all        modules, lcdctl, lcd-bridge and overlays'
	@echo '  modules    $(DRIVER)/auxlcd.ko, for KDIR (default: the'
	@echo '             running kernel); takes ARCH and CROSS_COMPILE'
	@echo '  lcdctl     BUILD/lcdctl/lcdctl'
	@echo '  lcd-bridge BUILD/lcd-bridge/lcd-bridge'
	@echo '  overlays   BUILD/overlays/*.dtbo'
	@echo '  docs       BUILD/docs/index.html, the manual; needs Sphinx'
	@echo '  deb        BUILD/auxlcd_VERSION_ARCH.deb'
	@echo '  clean      remove what was built'
	@echo 'Installing (as root; all take PREFIX, default /usr/local, and the last two DESTDIR):'
	@echo '  setup      get the missing packages, install, and set the display up'
	@echo '  install    the driver through DKMS, the tools, the overlays and the system files'
	@echo '  uninstall  remove them, and give the display back to the stock driver'
	@echo 'On any Linux with a C compiler:'
	@echo '  check      the unit tests and a short fuzz run, in under a minute'
	@echo 'With no hardware (Debian 12 on x86-64; each installs the packages it lacks):'
	@echo "  demo       a simulated display above a shell; TEXT='Hello' prints it and exits"
	@echo '  test       every test'
	@echo '  lint       style and static checks'
	@echo '  bench      measure speed on the simulator'
	@echo '  fuzz       fuzz the portable files'
