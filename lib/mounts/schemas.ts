import { z } from 'zod';
import { ExportQuery } from '../archive/schemas';
import { FilePath, FolderQuery, PathQuery } from '../files/schemas';

export const BindQuery = z.object({ source: FilePath });
export const BindPathQuery = PathQuery.extend(BindQuery.shape);
export const BindFolderQuery = FolderQuery.extend(BindQuery.shape);
export const BindExportQuery = ExportQuery.extend(BindQuery.shape);
