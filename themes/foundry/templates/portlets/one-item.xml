<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <section class="portlet">
        <divIfNotEmpty class="portlet-title"><portlet-title/></divIfNotEmpty>
        <portlet-contentitem/>
    </section>
</portlet-layout>
