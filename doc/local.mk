EXTRA_DIST += $(call found,doc/*.md) doc/examples doc/trainerkit.bash
dist_man_MANS = doc/trainerkit.1
completiondir = $(datadir)/bash-completion/completions

# The chooser offers the examples from the data folder, and the manual links to them.
install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(docdir)" "$(DESTDIR)$(completiondir)"
	$(INSTALL_DATA) $(srcdir)/README $(srcdir)/doc/*.md "$(DESTDIR)$(docdir)"
	$(INSTALL_DATA) $(srcdir)/doc/trainerkit.bash "$(DESTDIR)$(completiondir)/trainerkit"
	for folder in $$(cd $(srcdir)/doc && find examples -mindepth 1 -type d); do \
	  $(MKDIR_P) "$(DESTDIR)$(pkgdatadir)/$$folder" && \
	  $(INSTALL_DATA) $$(find $(srcdir)/doc/$$folder -maxdepth 1 -type f ! -name '*~') \
	    "$(DESTDIR)$(pkgdatadir)/$$folder" || exit 1; \
	done
	ln -sfn "$(pkgdatadir)/examples" "$(DESTDIR)$(docdir)/examples"

# Only what we brought is removed: a teacher may have added examples.
uninstall-local:
	rm -f "$(DESTDIR)$(completiondir)/trainerkit" "$(DESTDIR)$(docdir)/examples"
	for file in $$(cd $(srcdir)/doc && find examples -type f); do \
	  rm -f "$(DESTDIR)$(pkgdatadir)/$$file"; \
	done
	for page in README $$(cd $(srcdir)/doc && echo *.md); do rm -f "$(DESTDIR)$(docdir)/$$page"; done

uninstall-hook:
	for folder in "$(DESTDIR)$(pkgdatadir)" "$(DESTDIR)$(docdir)"; do \
	  test ! -d "$$folder" || find "$$folder" -depth -type d -empty -delete; \
	done
