<?xml version="1.0" encoding="UTF-8"?>
<page-layout>
    <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <admin-head/>
        <load-css-files/>
    </head>
    <body>
        <admin-body/>
    </body>
</page-layout>
