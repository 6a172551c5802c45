<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <nav class="wrap breadcrumbs" with-label="breadcrumbs">
        <breadcrumbs>
            <ol>
                <breadcrumb-link>
                    <li><a><breadcrumb-label mode="end" limit="60"/></a></li>
                </breadcrumb-link>
                <breadcrumb-item>
                    <li aria-current="page"><breadcrumb-item-title/></li>
                </breadcrumb-item>
            </ol>
        </breadcrumbs>
    </nav>
</fragment-layout>
