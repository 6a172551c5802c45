<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <breadcrumbs>
        <nav with-label="breadcrumbs" with-label-module="foundry">
            <ol class="trail">
                <breadcrumb-link>
                    <li><a with-current="true"><breadcrumb-label mode="none"/></a></li>
                </breadcrumb-link>
            </ol>
        </nav>
    </breadcrumbs>
</fragment-layout>
