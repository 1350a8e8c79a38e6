EXTRA_DIST += $(call found,doc/*.md) doc/examples

# The chooser offers the examples from the data folder.
install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(docdir)"
	$(INSTALL_DATA) $(srcdir)/README $(srcdir)/doc/*.md "$(DESTDIR)$(docdir)"
	cd $(srcdir)/doc && find examples -type f | while read -r file; do \
	  target="$(DESTDIR)$(pkgdatadir)/$$file"; \
	  mkdir -p "$${target%/*}" && cp -f "$$file" "$$target" && chmod 644 "$$target" || exit 1; \
	done

uninstall-local:
	rm -rf "$(DESTDIR)$(pkgdatadir)/examples"
	cd $(srcdir)/doc && for page in README *.md; do rm -f "$(DESTDIR)$(docdir)/$$page"; done
