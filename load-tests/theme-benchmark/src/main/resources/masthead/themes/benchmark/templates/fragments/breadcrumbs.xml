<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <breadcrumbs>
        <p class="breadcrumbs">
            <breadcrumb-separator><span>/</span></breadcrumb-separator>
            <breadcrumb-link><a><breadcrumb-label mode="mark"/></a></breadcrumb-link>
        </p>
    </breadcrumbs>
</fragment-layout>
