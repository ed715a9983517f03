def setup(app):
    app.add_crossref_type(directivename="signal", rolename="signal")
